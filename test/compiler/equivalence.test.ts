// Generated code has to do the same things in the same order, compiled or not.
import { refine, refinement } from "augmented";
import fc from "fast-check";
import { compile, evaluate, run } from "../support/lexical";

/** Objects that log every read, call and assignment, and whose getter re-enters compiled code. */
function createWorld() {
  const log = [];
  const show = (value) => (Object(value) === value ? (value.id ?? "thing") : String(value));
  const record = (...parts) => void log.push(parts.map(show).join(" "));
  const prototype = {};
  let ids = 0;
  const world = { log, show, prototype, reenter: () => {} };

  const logging = (name) =>
    function (...args) {
      record(name, new.target ? "new" : this, ...args);
      return thing();
    };
  function thing() {
    const self = Object.setPrototypeOf(logging("direct"), prototype);
    self.id = `#${ids++}`;
    self[Symbol.toPrimitive] = () => (record("toKey", self), "m");
    self[Symbol.iterator] = () => (record("spread", self), [1, 2].values());
    const getters = {
      m: () => logging("m"),
      p: thing,
      nil: () => null,
      num: () => 7,
      g: () => (world.reenter(), logging("g")),
    };
    for (const [name, get] of Object.entries(getters)) {
      Object.defineProperty(self, name, {
        configurable: true,
        get: () => (record("get", name, self), get()),
        set: (value) => record("set", name, self, value),
      });
    }
    return self;
  }
  return Object.assign(world, {
    given: {
      prototype,
      r: logging("r"),
      getA: (self) => (record("get a", self), thing()),
      setA: (self, value) => record("set a", self, value),
    },
    o: thing(),
    say: (value) => (record("say", value), value),
  });
}

const realName = fc.constantFrom("m", "m", "m", "g", "p", "p", "p", "nil", "num", "absent");
const gap = fc.constantFrom("", "", "", "\n", " /* ( */ ");

/** How the compiled side gets its refinement. `m` is refined too, but an own member beats that. */
const KINDS = [
  ["unknown names", "(() => refinement(prototype, { r }))()", false],
  ["known names", "refinement(prototype, { r, m: r, g: r })", false],
  [
    "getters",
    "refinement(prototype, { r, get a() { return getA(this); }, set a(to) { setA(this, to); }, get p() {} })",
    true,
  ],
];

function expressions(suspend, hasGetter) {
  const name = hasGetter
    ? fc.oneof({ weight: 2, arbitrary: realName }, fc.constant("a"))
    : realName;
  // A refined method is only for calls, so its name is not generated where it would merely be read.
  const calledName = fc.oneof({ weight: 2, arbitrary: name }, fc.constant("r"));
  const { expression } = fc.letrec((tie) => {
    const inner = tie("expression");
    const args = fc
      .array(fc.oneof(inner, fc.constant("...o")), { maxLength: 2 })
      .map((list) => `(${list})`);
    const member = (name) =>
      fc.oneof(
        {
          weight: 5,
          arbitrary: fc
            .tuple(gap, fc.constantFrom(".", ".", "?."), name)
            .map((parts) => parts.join("")),
        },
        {
          weight: 1,
          arbitrary: fc
            .tuple(
              fc.constantFrom("", "?."),
              fc.oneof(
                inner,
                // An accessor is refined only where its name is written.
                name.map((n) => (n === "a" ? '"a"' : `say("${n}")`)),
              ),
            )
            .map(([mark, key]) => `${mark}[${key}]`),
        },
      );
    const call = fc.tuple(fc.constantFrom("", "", "?."), args).map((parts) => parts.join(""));
    const link = fc.oneof(
      { weight: 4, arbitrary: fc.tuple(member(calledName), call).map((parts) => parts.join("")) },
      { weight: 1, arbitrary: member(name) },
      { weight: 1, arbitrary: call },
    );
    const base = fc.oneof(
      fc.constant("o"),
      inner.map((e) => `(${e})`),
    );
    const chain = fc
      .tuple(base, fc.array(link, { minLength: 1, maxLength: 3 }))
      .map(([first, links]) => first + links.join(""));
    const two = (build) => fc.tuple(chain, inner).map(([a, b]) => build(a, b));
    const named = (build, names = calledName) =>
      fc.tuple(chain, names, inner).map((parts) => build(...parts));
    return {
      expression: fc.oneof(
        { maxDepth: 3, depthIdentifier: "expression" },
        fc.constantFrom("o", "say(o)", "say(1)"),
        chain,
        chain,
        chain,
        named((a, n, b) => `(${a}.${n})(${b})`),
        named((a, n, b) => `(${a}.${n})?.(${b}).m()`),
        named((a, n, b) => `(${a}).${n}\`x\${${b}}\`.m()`),
        named((a, n, b) => `new (${a}.${n})(${b}).m()`, name),
        named((a, n, b) => `(o.m(${a}).${n} = ${b})`, name),
        named((a, n, b) => `(o.m(${a}).${n} ??= ${b})`, name),
        named((a, n, b) => `([o.m(${a}).${n}] = [${b}], o)`, name),
        chain.map((a) => `(delete ${a}.p)`),
        two((a, b) => `(${a} ?? (${b}))`),
        ...(suspend ? [inner.map((e) => `(${suspend} ${e})`)] : []),
      ),
    };
  });
  return expression;
}

// Each defines `main`, and has the getter `g` run the same code once more from the middle.
const PLACES = [
  ["an arrow function", "", (e) => `const main = () => ${e};`],
  [
    "a statement after no semicolon",
    "",
    (e) => `function main() { say(0)\nsay(o).m(${e}).m()\nreturn say(2) }`,
  ],
  ["a default parameter", "", (e) => `function main(value = ${e}) { return value; }`],
  ["a class field", "", (e) => `class C { value = ${e}; } const main = () => new C().value;`],
  [
    "an async function",
    "await",
    (e) =>
      `const once = async () => show(${e}); const main = () => Promise.allSettled([once(), once()]).then((all) => all.map((one) => one.value));`,
  ],
  [
    "a generator",
    "yield",
    (e) => `function* once() { return ${e}; }
      function main() { const [a, b] = [once(), once()]; let step; do { step = a.next(o); b.next(o.p); } while (!step.done); return step.value; }`,
  ],
];

async function outcome(execute) {
  const world = createWorld();
  const { o, say, show, given } = world;
  let result;
  try {
    await execute({ o, say, show, refinement, ...given }, async (main) => {
      let again;
      world.reenter = () => {
        world.reenter = () => {};
        again = main();
      };
      const value = await main();
      await again;
      result = Array.isArray(value) ? value : show(value);
    });
  } catch (error) {
    result = error.name;
  }
  return { result, log: world.log };
}

const cases = KINDS.flatMap(([kind, ...rest]) =>
  PLACES.map(([where, ...more]) => [kind, where, ...rest, ...more]),
);

test.each(cases)("with %s, in %s", async (...[, , definition, hasGetter, suspend, place]) => {
  let succeeded = 0;
  await fc.assert(
    fc.asyncProperty(expressions(suspend, hasGetter), async (expression) => {
      const body = `${place(expression)} return main;`;
      const plain = await outcome((scope, use) =>
        refine(evaluate(`return ${definition}`, scope), () =>
          use(evaluate(`"use strict"; ${body}`, scope)),
        ),
      );
      const compiled = await outcome(({ refinement: _, ...scope }, use) =>
        use(run(`using(${definition}); ${body}`, scope)),
      );
      expect(plain.result).not.toBe("SyntaxError");
      expect(compiled).toEqual(plain);
      if (plain.result !== "TypeError") succeeded++;
    }),
    { numRuns: Number(process.env.RUNS ?? 200) },
  );
  expect(succeeded).toBeGreaterThan(25);
});

test("the fast lookup agrees with the general one, which computed names take", () => {
  const level = fc.record({
    refined: fc.nat(2),
    own: fc.constantFrom("none", "none", "method", "undefined"),
  });
  const { code } = compile(
    `require("augmented").using(refinements); const name = "say";
     return receivers.map((receiver) => [receiver.say?.(), receiver[name]?.()]);`,
    "a.js",
  );
  fc.assert(
    fc.property(
      fc.array(level, { maxLength: 5 }),
      fc.subarray([Object, String, Number, Function]),
      (levels, classes) => {
        const refinements = classes.map((Class) => refinement(Class, { say: () => Class.name }));
        const receivers = ["", 1, true, () => {}, Object.create(null), {}];
        levels.forEach(({ refined, own }, depth) => {
          const object = Object.create(receivers.at(-1));
          if (own !== "none") object.say = own === "method" ? () => `own ${depth}` : undefined;
          for (let n = 0; n < refined; n++)
            refinements.push(refinement(object, { say: () => `${depth}.${n}` }));
          receivers.push(object);
        });
        for (const [fast, general] of evaluate(code, { refinements, receivers }))
          expect(fast).toBe(general);
      },
    ),
    { numRuns: 500 },
  );
});
