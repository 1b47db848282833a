// Places where the generated code once changed what a program does.
import { transformSync as withSwc } from "@swc/core";
import { transformSync as withEsbuild } from "esbuild";
import { join } from "node:path";
import { minify_sync as withTerser } from "terser";
import ts from "typescript";
import { guardBuiltins } from "../support/builtins";
import { compile, evaluate, IMPORTS, run, runModule } from "../support/lexical";
import { inNode } from "../support/node";
import { projects } from "../support/project";

guardBuiltins();
const project = projects();
const check = (body, expected, scope = {}) => expect(run(body, scope)).toEqual(expected);

const LAST = `using(Augmented, refinement(Array, { get last() { return this[this.length - 1]; },
  set last(to) { this[this.length - 1] = to; }, twice() { return [...this, ...this]; } })); const xs = [1, 2];`;
const HEADER = `${IMPORTS} ${LAST}\n`;

/** TypeScript, esbuild and swc each lower the compiled file. */
function resultsOf(source, decorators = "standard") {
  const { code, warnings } = compile(HEADER + source, "a.ts");
  expect(warnings).toEqual([]);
  const experimentalDecorators = decorators === "experimental";
  const tsconfigRaw = { compilerOptions: { experimentalDecorators } };
  const transform = experimentalDecorators
    ? { legacyDecorator: true }
    : { decoratorVersion: "2022-03" };
  const jsc = { parser: { syntax: "typescript", decorators: true }, target: "es2022", transform };
  return [
    ts.transpile(code, { target: "es2022", module: "commonjs", experimentalDecorators }),
    withEsbuild(code, { loader: "ts", target: "es2022", tsconfigRaw }).code,
    withSwc(code, { jsc, isModule: false }).code,
  ].map((lowered) => evaluate(`${lowered}; return exports.result;`));
}
const thrice = (value) => [value, value, value];

test("terser does not merge the temporaries of nested default parameters", () => {
  const { code } = compile(
    `${HEADER} exports.main = (p, q, r, u) => {
      function f(s, a = s.squish()) { return [s].map((t, i, all, b = t.squish()) => a + b); }
      return [f(" a "), f(" b "), p, q, r, u];
    };`,
    "a.js",
  );
  const main = evaluate(`${withTerser(code).code}; return exports.main;`);
  expect(main(1, 2, 3, 4)).toEqual([["aa"], ["bb"], 1, 2, 3, 4]);
});

test.each([
  [
    "a case that is reached past its using",
    "const R = refinement(String, { get one() { return 1; } }); const f = (n) => { a: switch (n) { case 0: using(R); return ''.one; default: if (n > 1) break a; return ''.one + 1; } }; exports.result = [f(0), f(1), f(2)];",
    [1, 2, undefined],
  ],
  [
    "a test for a private name",
    "class A { #p; static has = (list) => #p in list.last; } exports.result = [A.has([new A()]), A.has([{}])];",
    [true, false],
  ],
  [
    "a spread before a destructuring argument",
    "let a; const f = (list) => Array.of(...list.last, ([a] = xs)); exports.result = [f([[0]]), a];",
    [[0, [1, 2]], 1],
  ],
  [
    "new on a getter, before a destructuring argument",
    "let a; const f = (list) => Array.of(new list.last(1).length, ...([a] = xs)); exports.result = [f([Array]), a];",
    [[1, 1, 2], 1],
  ],
  [
    "a literal in a computed name, before a destructuring argument",
    'let a; const f = (k) => xs[[k, "at"][k]](([a] = [1])); exports.result = [f(1), a];',
    [2, 1],
  ],
  [
    "an unused variable that starts a function, before a used one",
    "const f = (list) => { let unused = list.at(0).last; let both = list.twice(); return [both, both]; }; exports.result = [f([[1]]), f([[2]])].flat(3);",
    [1, 1, 1, 1, 2, 2, 2, 2],
  ],
  [
    "a variable that only dead code uses, before a used one",
    "exports.f = function (list) { let end = list.at(0).last; let copy = [...list]; if (false) copy.push(end); return copy.concat(copy); }; exports.result = exports.f([[1]]);",
    [[1], [1]],
  ],
  [
    "a key in parentheses",
    'xs[("last")] = 3; const { [("last")]: end } = xs; exports.result = [xs[("last")], end];',
    [3, 3],
  ],
  [
    "a computed call on super",
    `class A extends Array { all(k) { return [super[k](), super[k + "?"]?.(), [...super[Symbol.iterator]()]]; } twice() {} }
     exports.result = A.of(1).all("twice");`,
    [[1, 1], undefined, [1]],
  ],
])("%s, plain and after each minifier", (_, source, expected) => {
  const { code } = compile(`"use strict"; ${HEADER} ${source}`, "a.js");
  const builds = [
    code,
    withTerser(code).code,
    withEsbuild(code, { minify: true }).code,
    withSwc(code, {
      isModule: false,
      minify: true,
      jsc: { target: "es2022", minify: { compress: true } },
    }).code,
  ];
  for (const build of builds)
    expect(evaluate(`${build}; return exports.result;`)).toEqual(expected);
});

test("an assignment has chosen the value's own member before its right side deletes that", () => {
  check(
    `${LAST} Object.defineProperty(xs, "last", { value: 0, writable: true, configurable: true });
    xs.last = (delete xs.last, 9); return [xs[1], xs.last];`,
    [2, 9],
  );
});

test("an error keeps a private name", () => {
  const body = `${LAST} new (class { #n = 1; a = this.#n.twice(); })();`;
  expect(() => run(body)).toThrow("this.#n.twice is not a function");
});

describe("the code around is parsed as before", () => {
  test.each([
    ["const x = 3; exports.result = Array.of(x < 0, x > xs.last);", [false, true]],
    ["const x = 3; exports.result = x < x > xs.last - 3;", true],
    [
      "const x = 8; exports.result = [x < x, x < x, x >> xs.last, x >>> xs?.last];",
      [false, false, 2, 2],
    ],
    ["const x = 3; exports.result = [x < 0, x > xs.last++, xs];", [false, true, [1, 3]]],
    ['exports.result = [xs["last" as const], xs["last" satisfies string]];', [2, 2]],
    ["const x = 1; exports.result = x ? x ? xs.last : v => v : x;", 2],
    ["let x = 1; exports.result = x ? x ? x = xs.last : v => v : x;", 2],
  ])("%s", (source, expected) => expect(resultsOf(source)).toEqual(thrice(expected)));

  test.each(["standard", "experimental"])("a decorator, %s", (kind) => {
    const source = `const log = (exports.result = []), d = () => void log.push(1), all = [{ d, make: () => d }];
      @all.last.d class A { @all.last.make() m() {} }`;
    expect(resultsOf(source, kind)).toEqual(thrice([1, 1]));
  });

  test("a decorator after export, beside one on a parameter", () => {
    const source = `${HEADER} export const result = []; const d = () => void result.push(xs.last);
      export @d class A { m(@d x) {} }`;
    expect(runModule(source, "a.ts", { experimentalDecorators: true })).toEqual([2, 2]);
  });

  test("a comment on an argument stays", () => {
    const { code } = compile(`${HEADER} xs.twice().map /* ( */ (/* why */ String);`, "a.js");
    expect([code.includes("/* why */ String"), code.includes("/* ( */")]).toEqual([true, false]);
  });
});

describe("an enum's members stay", () => {
  test.each([
    ["enum P { last = 5 } enum Q { a = P.last, b } exports.result = Q.b;", 6],
    ['enum P { last = "z" } enum Q { a = P["last"] } exports.result = Q;', { a: "z" }],
    ["enum P { first } enum P { last = 5, a = P.last + 1, b } exports.result = P.b;", 7],
    ["enum Q { a = xs.last } exports.result = Q.a;", 2],
    ['enum P { a } exports.result = P.pick("a");', { a: 0 }],
  ])("%s", (source, expected) => expect(resultsOf(source)).toEqual(thrice(expected)));

  test("also in a namespace, and where the enum is gone at run time", () => {
    const source = `${HEADER} declare const enum P { last = 5 } namespace N { export enum O { last = 1 } }
      enum Q { a = P.last, b, c = N.O.last, d } export const result = [Q.b, Q.d];`;
    expect(runModule(source, "a.ts")).toEqual([6, 2]);
    expect(compile(`${source} f(P.last);`, "a.ts").code).toContain("f(P.last)");
  });

  test("and where it is imported", () => {
    const folder = project({ "p.ts": "export const enum P { last = 5 } export const list = [1];" });
    const source = `import { P, list } from "./p"; import * as p from "./p"; ${HEADER} enum Q { a = P.last, b = p.P.last, c = list.last } f(P.last);`;
    const { code, warnings } = compile(source, join(folder, "a.ts"));
    expect(code).toMatch(/a = P\.last, b = p\.P\.last, c = \(.* f\(P\.last\)/);
    expect(warnings).toEqual([]);
  });
});

describe("what other tools find by its spelling", () => {
  const getters = "url env MODE exports hot last".split(" ").map((name) => `get ${name}() {}`);
  const header = `${IMPORTS} using(Augmented, refinement(String, { ${getters} }));\n`;

  test.each([
    'new URL("./logo.png", import.meta.url)',
    "import.meta.env.MODE",
    "import.meta.env?.MODE",
    "process.env.MODE",
    'process.env["url"] = 1',
    "const { MODE } = import.meta.env",
    "module.hot",
    "module.exports = 1",
    "exports.last = 1",
  ])("%s stays", (text) => {
    const { code, warnings } = compile(`${header}${text};`, "a.js");
    expect([code.split("\n").at(-1), warnings]).toEqual([`${text};`, []]);
  });

  test("a setting stays whole under a refined call, and still short-circuits", () => {
    const source = `${header} return [process.env?.A.squish(), process.env.A?.squish(), process.env?.B?.squish()];`;
    const { code } = compile(source, "a.js");
    const define = { "process.env.A": '" a "', "process.env.B": '" b "' };
    expect(evaluate(withEsbuild(code, { define }).code, { process: {} })).toEqual(["a", "a", "b"]);
    const optional = compile(`${header} return process.env?.A.squish();`, "a.js").code;
    expect(evaluate(optional, { process: {} })).toBeUndefined();
    expect(() => evaluate(optional, { process: { env: {} } })).toThrow("(reading 'squish')");
  });

  test("a method of the environment itself is refined", () => {
    check(
      'using(Augmented); return process.env.pick("A");',
      { A: 1 },
      { process: { env: { A: 1, B: 2 } } },
    );
  });

  test.each(["$state", "$props", "require", "module.hot", "process.env"])(
    "a variable %s is ordinary",
    (path) => {
      const [name, member] = path.split(".");
      const value = member ? `{ ${member}: xs }` : "xs";
      check(`${LAST} { const ${name} = ${value}; return [${path}.twice(), ${path}.last]; }`, [
        [1, 2, 1, 2],
        2,
      ]);
    },
  );

  test("a rune is one only in Svelte's files", () => {
    const source = `${IMPORTS} using(Object(Tieable)); $state.raw(1);`;
    const stays = (file) => compile(source, file).code.includes("$state.raw(1)");
    expect(["a.svelte.ts", "a.ts"].map(stays)).toEqual([true, false]);
  });
});

describe("an error shows none of the compiler's names", () => {
  const messageOf = (fn) => {
    try {
      fn();
    } catch (error) {
      return error.message;
    }
  };

  test.each([
    "[1].twice().nope()",
    "xs.last.nope()",
    "xs.twice().slice().nope().twice()",
    "xs.twice()()",
    "xs.twice().a.b()",
    "xs?.nope().twice()",
    "xs.last?.().twice()",
    "xs.twice().nope``",
    "xs.twice()``",
    "((a = xs.twice().nope()) => a)()",
  ])("and is the engine's own in a chain: %s", (expression) => {
    const installed = `return refine(Array, { get last() { return 2; }, twice() { return this; } }, () => { const xs = []; ${expression}; });`;
    const expected = messageOf(() => evaluate(IMPORTS + installed));
    expect(expected).toMatch(/is not a function|Cannot read/);
    expect(messageOf(() => run(`${LAST} ${expression};`))).toBe(expected);
  });

  test.each([
    "[...xs.last]",
    "for (const x of xs.last);",
    "Array.of(...[null].last)",
    "const { a } = [null].last",
    "const { a: [b] } = xs.twice()",
    "const { last } = [].at(0)",
    "let last; ({ last } = xs).nope()",
    "new xs.last()",
    "new (xs.twice().nope)()",
    "(xs.last).nope()",
    "(xs.twice())()",
    "(xs.twice().nope)()",
    "(xs?.last ?? 0).nope()",
    "(xs.last = 1).nope()",
    "(-xs.last).nope()",
    "[xs.last].nope()",
    "`${xs.last}`.nope()",
    "xs[xs.last - 1].nope()",
    "new (class A extends Array { a = super.twice().nope(); })()",
  ])("%s", (statement) => {
    expect(messageOf(() => run(`${LAST} ${statement};`))).toMatch(
      /^(?!.*_u\$).*(is not|Cannot destructure)/,
    );
  });

  test("nor does a hoisted function that its own using calls", () => {
    check(
      "using(Tieable); using([make()]); return [].say(); function make() { [1].tie(0); [][0]?.say(); return refinement(Array, { say: () => 1 }); }",
      1,
    );
  });
});

describe("a proxy's answer wins, where nothing on its chain has the name", () => {
  const proxy =
    'const p = new Proxy({ a: 1 }, { get: (to, key) => key === "pick" ? () => "own" : key === "size" ? 7 : to[key] });';
  const region = `using(Augmented, refinement(Object, { get size() { return 0; }, set size(to) { throw to; } })); ${proxy}`;
  test.each([
    ['p.pick("a")', "own"],
    ['p[["pick"][0]]("a")', "own"],
    ['((x = p.pick("a")) => x)()', "own"],
    ['"pick".invoke(p)', "own"],
    ["[p.size, ({}).size]", [7, 0]],
    ["(() => { const { size } = p; return size; })()", 7],
    ["(p.size += 1)", 8],
    ["p.thru(() => 1)", 1],
    ["new Proxy([1, 2], { has: () => true }).tie(0)", [1, 0, 2]],
  ])("%s", (expression, expected) => check(`${region} return ${expression};`, expected));

  test("but a native method that it passes on is still replaced", () => {
    const body = `using(refinement(Array, { join: () => "mine" }));
      return new Proxy([], { get: (to, key) => to[key].bind(to) }).join();`;
    check(body, "mine");
  });
});

describe("a name is sent in the region", () => {
  test.each([
    'let step = (s) => s; step = "squish"; return user.transformWith({ bio: step });',
    'function step() {} step = "squish"; return user.transformWith({ bio: step });',
    'var step = () => {}; var step = "squish"; return user.transformWith({ bio: step });',
    'return user.transformWith({ get bio() { return "squish"; } });',
    'const m = "transformWith"; return user[m]({ bio: "squish" });',
    'const m = "transformWith"; return [0, 1].map(() => user[m]?.({ bio: "squish" })).pop();',
  ])("%s", (body) => {
    const user = { bio: " a  b " };
    check(`using(Augmented); ${body}`, { bio: "a b" }, { user });
    const { Squish, Transformable } = require("augmented/refinements/all");
    const installed = `return refine(Transformable, () => { using(require("augmented/refinements/all").Squish); ${body} });`;
    check(installed, { bio: "a b" }, { user, Squish, Transformable });
  });

  test.each([
    ["[...rows.indexBy(k).keys()]", [2]],
    ["rows.map(k.toProc())", [2]],
  ])("by a method that is installed globally: %s", (expression, expected) => {
    const body = `using(refinement(Array, { get last() { return this.at(-1); } }));
      const rows = [[1, 2]], k = "last"; return refine(Augmented, () => ${expression});`;
    check(body, expected);
  });
});

describe("destructuring sees a getter", () => {
  test.each([
    ["const { last, length, 0: first } = xs; return [last, length, first];", [2, 2, 1]],
    [
      "const { last: a = 5, ...rest } = [], { last: b, ...more } = xs; return [a, rest, b, more];",
      [5, {}, 2, { 0: 1, 1: 2 }],
    ],
    ["const { last } = { last: 7 }; return last;", 7],
    ["let last; const same = ({ last } = xs); return [same === xs, last];", [true, 2]],
    ["let last; return ({ last } = function () { return this; })();", undefined],
  ])("%s", (body, expected) => check(`${LAST} ${body}`, expected));
});

test("super sees a refinement of what is above its class", () => {
  check(
    `${LAST} using(refinement(statics(Array), { get kind() { return "array"; } }));
    class List extends Array {
      get last() { return super.last + 1; }
      twice() { return [...super.twice?.(), (() => super.last)(), super.twice]; }
      static kind = super.kind + "s";
    }
    return [List.of(1).last, List.of(1).twice(), List.kind];`,
    [2, [1, 1, 1, undefined], "arrays"],
  );
});

test.each([
  ["TypeScript", (source) => ts.transpile(source, { target: "es2019" })],
  ["esbuild", (source) => withEsbuild(source, { target: "es2019" }).code],
])("an optional call that %s has lowered first is still refined", (_, lower) => {
  const source = `${HEADER} exports.result = [xs.twice?.(), xs?.slice().tie?.(0), (1).twice?.(), { a: " a" }.transformWith?.({ a: "squish" })];`;
  expect(lower(source)).toContain(".call(");
  const { code } = compile(lower(source), "a.js");
  expect(evaluate(`${code}; return exports.result;`)).toEqual([
    [1, 2, 1, 2],
    [1, 0, 2],
    undefined,
    { a: "a" },
  ]);
});

test("the runtime does not use a global that the program has replaced", () => {
  const names = "Object Array Map Set WeakMap Reflect Proxy String Number TypeError Error";
  const source = `import { using, refinement } from "augmented";
    const ends = { get last() { return this[this.length - 1]; }, set last(to) { this[0] = to; }, same() { return this; } };
    const Ends = refinement(Array, ends), Any = refinement(Object, { me() { return 1; } });
    const real = "${names}".split(" ").map((name) => [name, globalThis[name]]);
    for (const [name] of real) globalThis[name] = undefined;
    using(Ends, Any);
    const xs = [1, 2], { last } = xs, results = [last, (xs.last = 3), xs.same().last, "".me(), { __proto__: null }.me(), xs[["me"][0]]()];
    try { xs.same().nope(); } catch (error) { results.push(error.message); }
    for (const [name, value] of real) globalThis[name] = value;
    console.log(JSON.stringify(results));`;
  expect(inNode(compile(source, "a.mjs").code)).toEqual([
    2,
    3,
    2,
    1,
    1,
    1,
    "xs.same(...).nope is not a function",
  ]);
});

describe("a function that esbuild has moved to the top of its block, as under tsx,", () => {
  const lowered = (source, settings) => {
    const file = join(project({ "a.ts": source }), "a.ts");
    const { code } = withEsbuild(source, { loader: "ts", ...settings });
    expect(code).toMatch(/let \w+ ?= ?function/);
    return compile(code, file).code;
  };
  const source = `import { refinement, using } from "augmented";
    const [One, Two] = [refinement(String, { trim: () => "one" }), refinement(String, { trim: () => "two" })];
    const results: string[] = [];
    {
      function above() { return " real ".trim(); }
      results.push(first());
      using(One);
      function first() { try { using(Two); function first() { return "".trim(); } results.push(first()); } finally { return "".trim(); } }
      using(Two);
      function second(): string { return "".trim(); }
      results.push(above(), second());
    }
    { let same = function () { return " real ".trim(); }; using(One); results.push(same()); }
    { using(One); function same() { return "".trim(); } results.push(same()); }
    { function same() { return " real ".trim(); } using(One); results.push(same()); }
    console.log(JSON.stringify(results));`;

  test.each([{}, { format: "esm", keepNames: true, minifyWhitespace: true }])(
    "keeps the refinements of its written place, with %j",
    (settings) => {
      const expected = ["two", "one", "real", "two", "real", "one", "real"];
      expect(inNode(lowered(source, settings))).toEqual(expected);
      expect(inNode(compile(ts.transpile(source, { target: "esnext" }), "b.mjs").code)).toEqual(
        expected,
      );
    },
  );
});
