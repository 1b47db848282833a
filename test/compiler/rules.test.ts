import { refinement } from "augmented";
import { guardBuiltins } from "../support/builtins";
import { calls } from "../support/calls";
import { compile, evaluate, IMPORTS, run } from "../support/lexical";

guardBuiltins();

// Defined here, so that to the compiled code they come from another file.
const says = (target, word) => refinement(target, { say: () => word });
const scope = {
  says,
  A: says(String, "a"),
  B: says(String, "b"),
  elsewhere: (text) => text.say?.(),
};
const check = (body, expected) => expect(run(body, scope)).toEqual(expected);

describe("1. a statement that holds to the end of its block", () => {
  test.each([
    ["a file", `const before = "".say?.(); using(A); return [before, "".say()];`, [undefined, "a"]],
    [
      "a block",
      `let inside; { using(A); inside = "".say(); } return [inside, "".say?.()];`,
      ["a", undefined],
    ],
    [
      "a function",
      `function f() { using(A); return "".say(); } return [f(), "".say?.()];`,
      ["a", undefined],
    ],
    [
      "a static block",
      `class C { static { using(A); C.x = "".say(); } } return [C.x, "".say?.()];`,
      ["a", undefined],
    ],
    [
      "a switch, also when jumped into",
      `const f = (n) => { switch (n) { case 0: return "".say?.(); case 1: using(A); case 2: return "".say(); } };
       return [f(0), f(1), f(2)];`,
      [undefined, "a", "a"],
    ],
    [
      "lists",
      `using([[A], Tieable], ...[Tappable]); using(); return ["".say(), [1, 2].tie(0).tap(Object)];`,
      ["a", [1, 0, 2]],
    ],
    [
      "each run of a loop or a function",
      `const fns = []; for (const R of [A, B]) { using(R); fns.push(() => "".say()); }
       const make = (R) => { using(R); return () => "".say(); };
       return [...fns, make(B), make(A)].map((fn) => fn());`,
      ["a", "b", "b", "a"],
    ],
  ])("%s", (_, body, expected) => check(body, expected));

  test("no prototype changes, at any moment", () => {
    check(`using(Tieable); return [1, 2].tie(() => "tie" in Array.prototype);`, [1, false, 2]);
  });
});

describe("2. the region is where the code is written", () => {
  test("callbacks, timers and returned functions keep it", async () => {
    const [later, fn] = run(
      `using(A); return [new Promise((r) => setTimeout(() => r("".say()))), () => "".say()];`,
      scope,
    );
    expect([await later, fn()]).toEqual(["a", "a"]);
  });

  test("code written elsewhere does not see it", () => {
    check(`const above = () => "".say?.(); using(A); return [elsewhere(""), above()];`, [
      undefined,
      undefined,
    ]);
  });

  test("a hoisted function keeps it, even when called before the statement", () => {
    check(
      `const early = f(); using(Tieable); using([A]); return [early, f()];
       function f(first = "".say()) { return [first, "".say()].tie(0); }`,
      [
        ["a", 0, "a"],
        ["a", 0, "a"],
      ],
    );
  });

  test("before its refinement exists, a hoisted function has the outer ones", () => {
    check(
      `using(A); const early = f(); const Late = says(String, "late"); using(Late); return [early, f()];
       function f() { return "".say(); }`,
      ["a", "late"],
    );
  });
});

describe("3. lookup walks the prototype chain", () => {
  const classes = `class Base { say() { return "base"; } } class Heir extends Base {} class Own extends Base { say() { return "own"; } }`;

  test.each([
    [
      "a refinement beats its target's member, and is inherited",
      "[new Base().say(), new Heir().say()]",
      ["refined", "refined"],
    ],
    ["a subclass's method beats it", "new Own().say()", "own"],
    ["an own property beats it", 'Object.assign(new Base(), { say: () => "mine" }).say()', "mine"],
    ["so does one that is undefined", "Object.assign({}, { say: undefined }).say?.()", undefined],
    [
      "the nearest refinement wins, not the latest",
      "[[].say(), ({}).say(), true.say(), Array.prototype.say()]",
      ["array", "object", "object", "array"],
    ],
    ["an object with no prototype has Object's", "Object.create(null).say()", "object"],
    ["a proxy has its target's", "new Proxy([], {}).say()", "array"],
    ["a computed name finds the same", '[[]["say"](), new Own()[["say"]]()]', ["array", "own"]],
  ])("%s", (_, expression, expected) => {
    check(
      `${classes} using(says(Base, "refined"), says(Array, "array"), says(Object, "object")); return ${expression};`,
      expected,
    );
  });

  test("a refinement beats a global install and a scope on the same target", () => {
    check(
      `using(A); const undo = augment(B); try { return refine(B, () => "".say()); } finally { undo(); }`,
      "a",
    );
  });
});

describe("4. the later using wins", () => {
  test.each([
    ["using(A); using(B);", "b"],
    ["using(B, A);", "a"],
    ["using(A); using(B); using(A);", "b"],
    ["using([A, B, A]);", "b"],
    ["using(A); { using(B); }", "a"],
  ])("%s", (statements, expected) => check(`${statements} return "".say();`, expected));

  test("a family repeats its features", () => {
    check(
      `using(Tieable); using(refinement(Array, { tie: () => "mine" })); using(Augmented); return [].tie();`,
      "mine",
    );
  });
});

describe("5. what can be refined", () => {
  test("primitives, unboxed, and symbol or number names", () => {
    check(
      `const name = Symbol(); using(refinement(Object, { [name]() { return typeof this; }, kind() { return this[name](); }, 0: () => "zero" }));
       return [...["", 1, 1n, true, name].map((value) => value.kind()), ({})[0]()];`,
      ["string", "number", "bigint", "boolean", "symbol", "zero"],
    );
  });

  test("a primitive's native method yields to its own class's refinement, not to Object's", () => {
    check(
      `using(refinement(String, { trim: () => "mine", length() {} }), refinement(Number, { toFixed: () => "mine" }));
       using(refinement(Object, { at: () => "object", toPrecision: () => "object" }));
       let length; try { "a".length(); } catch (error) { length = error.message; }
       return ["a".trim(), (1).toFixed(), "a".at(0), (1).toPrecision(), length];`,
      ["mine", "mine", "a", "1", '"a".length is not a function'],
    );
  });

  test("statics and frozen targets", () => {
    check(
      `const frozen = Object.freeze({ say: () => "" }); using(refinement(statics(Date), { now: () => 0 }), says(frozen, "thawed"));
       return [Date.now(), class extends Date {}.now(), frozen.say()];`,
      [0, 0, "thawed"],
    );
  });

  test("super reaches the original", () => {
    check(
      `using(refinement(Array, { join(s) { return "(" + super.join(s) + ")"; } })); return [1, 2].join("-");`,
      "(1-2)",
    );
  });

  test("a literal's methods call each other, and keep the refinements around them", () => {
    const make = run(
      `using(Tieable); return (n) => refinement(Array, { one: () => n, two() { return [this.one(), 2].tie(0); } });`,
    );
    expect(
      run(`using(One); const a = [].two(); using(Five); return [a, [].two()];`, {
        One: make(1),
        Five: make(5),
      }),
    ).toEqual([
      [1, 0, 2],
      [5, 0, 2],
    ]);
  });

  test("a literal may hold an await, a computed name, or a getter that only refine uses", async () => {
    check(
      `using(A); const R = refinement(Array, { ["".say()]: () => 1, get two() { return this.a() + 1; } }); return refine(R, () => [].two);`,
      2,
    );
    const body = `return (async () => { using(refinement(await Array, { a: () => 1, b() { return this.a(); } })); return [].b(); })();`;
    expect(await run(body)).toBe(1);
  });

  test("a getter that the compiler cannot see is refused, and so is what is no refinement", () => {
    expect(() => run(`using([refinement(Array, { get second() {} })].pop(), Tieable);`)).toThrow(
      /^using: "second" is a getter/,
    );
    expect(() => run(`using(Tieable, 5);`)).toThrow(
      new TypeError("using: expected a refinement or a list of them, got 5"),
    );
  });
});

describe("6. nothing else changes", () => {
  const messageOf = (fn) => {
    try {
      return fn();
    } catch (error) {
      return `${error.name}: ${error.message}`;
    }
  };

  test.each([
    "o.no()",
    "o.a.no(1)",
    "o.f().no()",
    'o["no"]()',
    "o[k]()",
    "o?.no()",
    "o.a?.()",
    "o.no.deeper()",
    "[1,2].no()",
    '"text".no()',
    "o.no``",
    "null.no()",
  ])("the error of %s", (expression) => {
    const body = `const o = { a: {}, f: () => o }, k = "no"; ${expression};`;
    const expected = messageOf(() => evaluate(body));
    expect(expected).toMatch(/^TypeError/);
    for (const given of ["Tieable", "A", "refinement(Date, { no() {}, a() {}, deeper() {} })"]) {
      expect(messageOf(() => run(`using(${given}); ${body}`, scope))).toBe(expected);
    }
  });

  test("a function's `call` is never read", () => {
    check(
      `using(A); const fn = new Proxy(() => 1, { get() { throw new Error("read"); } }); return ({ fn }).fn();`,
      1,
    );
  });

  test("super, private names and direct eval", () => {
    check(
      `using(says(Object, "refined"));
       class Base { say() { return [this.n]; } }
       class Heir extends Base { n = 1; #own() { return [this.n]; } #none; me() { return this; }
         all() { return [super.say(), super.say?.().at(0), super.no?.().at(0), this.#own().at(0), this.#own?.().at(0),
           this.#none?.().at(0), this?.me().#own(), (this?.me().#own)(), eval("[this.n]").at(0)]; } }
       return new Heir().all();`,
      [[1], 1, undefined, 1, 1, undefined, [1], [1], 1],
    );
  });

  test("a method in parentheses keeps its receiver in an optional call", () => {
    check(
      `using(Tieable);
      class Base { me() { return [this.n]; } }
      class Heir extends Base { n = 1; all() { return [(super.me)?.().tie(0), (this.me)?.().tie(0)]; } }
      return new Heir().all();`,
      [[1], [1]],
    );
  });

  test("a template keeps its identity, and an anonymous receiver its empty name", () => {
    check(
      `using(refinement(Function, { named() { return this.name; } }), refinement(Array, { tag: (parts) => parts }));
       const tagged = () => [].tag\`x\`;
       return [tagged() === tagged(), (() => {}).named(), (class {}).named(), function () {}.named()];`,
      [true, "", "", ""],
    );
  });

  test("lines stay where they were", () => {
    const source = `${IMPORTS}\nusing(\nTieable\n);\n[1]\n// why\n.tie(\n0\n)?.[\n"at"\n]\n(0);\nlast;`;
    const lines = compile(source, "a.js").code.split("\n");
    expect(lines).toHaveLength(source.split("\n").length);
    expect([lines[7], lines[8], lines.at(-1)]).toEqual([
      expect.stringContaining(".tie"),
      "0",
      expect.stringMatching(/^last;/),
    ]);
  });

  test.each([
    "[1].map(String);",
    'import { refine } from "augmented"; [1].map(String);',
    'import { using, refinement } from "augmented"; export { using }; [1].map(String);',
    'import { refinement } from "augmented"; refinement(Array, { second() { return this[1]; } }); a.b();',
    "using(this is not even JavaScript",
  ])("a file with no region is left alone: %s", (source) => {
    expect(compile(source, "a.js")).toBeUndefined();
  });

  test("compiling twice is compiling once", () => {
    const { code } = compile(
      `${IMPORTS} using(refinement(Array, { a() { return this.b(); } })); [].a();`,
      "a.js",
    );
    expect(compile(code, "a.js")).toBeUndefined();
  });

  test.each([
    'jest.mock("a")',
    'vi.mock("a")',
    'require.resolve("a")',
    'import.meta.glob("*")',
    "import.meta.hot?.accept()",
    "module.hot.accept()",
    'Object.defineProperty(exports, "a", {})',
  ])("%s stays as tools expect to find it", (call) => {
    expect(compile(`import { using } from "augmented"; using(A); ${call};`, "a.js").code).toContain(
      ` ${call};`,
    );
  });
});

test("7. without the compiler, using throws", () => {
  expect(() => evaluate(`${IMPORTS} using(Tieable);`)).toThrow(/not compiled.*augmented\/jest/);
});

test.each(calls)(
  "$asMethod works under using, with $path alone",
  ({ path, asMethod, expected }) => {
    const feature = Object.values(require(`augmented/refinements/${path}`));
    const [name] = Object.keys(require(`augmented/refinements/${path}`));
    for (const given of ["feature", `require("augmented/refinements/${path}").${name}`]) {
      expect(run(`using(${given}); return ${asMethod};`, { feature })).toEqual(
        evaluate(`return ${expected}`),
      );
    }
  },
);
