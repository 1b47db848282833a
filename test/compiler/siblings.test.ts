// The methods of one refinement call each other, however their object gets to `refinement`.
import ts from "typescript";
import { guardBuiltins } from "../support/builtins";
import { compile, evaluate, IMPORTS, run } from "../support/lexical";

guardBuiltins();

const METHODS = '{ a() { return "a" + this.b(); }, b() { return "b"; } }';
const wrapAll = (methods) =>
  Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [
      name,
      function () {
        return (method as () => unknown).call(this);
      },
    ]),
  );

test.each([
  ["handed to a function", `const m = ${METHODS}; String(m);`, "m"],
  ["returned by one too", `const m = ${METHODS}; const get = () => m;`, "m"],
  ["returned by a function", `function make() { return ${METHODS}; }`, "make()"],
  ["a function's constant", `const make = () => { const m = ${METHODS}; return m; };`, "make()"],
  ["returned by a method", `const all = { make: () => ({ m: ${METHODS} }) };`, "all.make().m"],
  ["passed through a function", "const same = (m) => m;", `same(${METHODS})`],
  ["wrapped one by one", `const m = ${METHODS};`, "wrapAll(m)"],
  ["spread", `const m = ${METHODS};`, "{ ...m, c() {} }"],
  ["spread twice over", `const m = ${METHODS}, n = { ...m };`, "{ ...n, c() { this.a(); } }"],
  [
    "spread beside its sibling",
    'const m = { a() { return "a" + this.b(); } }, n = { b: () => "b" };',
    "{ ...m, ...n }",
  ],
  [
    "spread and overridden",
    `const m = ${METHODS.replace('"b"', '"old"')};`,
    '{ ...m, b: () => "b" }',
  ],
  ["assigned", `const m = ${METHODS};`, "Object.assign({}, m)"],
  ["chosen", `let m; if (String) m = ${METHODS};`, "m ?? {}"],
  ["taken from a list", `const all = [${METHODS}];`, "all.at(0)"],
  ["declared in another block", `{ var m = ${METHODS}; }`, "m"],
])("%s", (_, setUp, methods) => {
  const make = `${setUp} const R = refinement(String, ${methods});`;
  expect(run(`${make} using(R); return "".a();`, { wrapAll })).toBe("ab");
  expect(
    run(`${make} return refine(R, () => refine(String, { b: () => "!" }, () => "".a()));`, {
      wrapAll,
    }),
  ).toBe("a!");
});

test("an object that a function is given, beside one that never gets there", () => {
  const body = `const define = (target, methods) => refinement(target, methods);
    const other = { a() { return this.b(), "".b?.(); }, b() {} };
    using(define(String, ${METHODS})); return ["".a(), other.a()];`;
  expect(run(body)).toEqual(["ab", undefined]);
});

test("a getter of an object that is handed to a function is still refined", () => {
  const body = `const m = { get one() { return 1; }, two() { return this.one + 1; } }; String(m);
    using(refinement(String, m)); return ["".one, "".two()];`;
  expect(run(body)).toEqual([1, 2]);
});

test("each object that a function makes has its own siblings", () => {
  const body = `const make = (n) => ({ a() { return this.b(); }, b: () => n }), made = [make(1), make(2)];
    const [one, two] = [make(3), make(4)];
    return [refinement(String, one), refinement(String, two)].map((R) => { using(R); return "".a(); });`;
  expect(run(body)).toEqual([3, 4]);
});

test("methods that are shared by two targets see each one's siblings", () => {
  const body = `const m = { a() { return this.b(); } };
    using(refinement(String, { ...m, b: () => "text" }), refinement(Number, { ...m, b: () => "number" }));
    return ["".a(), (1).a()];`;
  expect(run(body)).toEqual(["text", "number"]);
});

test("an exported object that tsc has made a member of exports", () => {
  const source = `import { refinement, using } from "augmented"; export const m = ${METHODS};
    using(refinement(String, { ...m })); export const result = "".a();`;
  const { code } = compile(ts.transpile(source, { module: "commonjs", target: "es2022" }), "a.js");
  expect(evaluate(`${code}; return exports.result;`)).toBe("ab");
});

test("two refinements of one target that share a method and differ in its sibling", () => {
  const body = `const m = { a() { return this.b(); } };
    const [A, B] = [refinement(String, { ...m, b: () => 1 }), refinement(String, { ...m, b: () => 2 })];`;
  expect(compile(IMPORTS + body, "a.js").warnings).toMatchObject([
    { line: 3, message: expect.stringMatching(/shares methods.*"b"/) },
  ]);
  expect(() => run(`${body} using(B); "".a();`)).toThrow(
    /two refinements share a method that uses "b"/,
  );
  expect(run(`${body} return [A, B].map((R) => refine(R, () => "".a()));`)).toEqual([1, 2]);
});

test("with the shared methods made by a function, each calls its own and nothing is said", () => {
  const body = `const m = () => ({ a() { return this.b(); } });
    const [A, B] = [refinement(String, { ...m(), b: () => 1 }), refinement(String, { ...m(), b: () => 2 })];
    return [() => { using(A); return "".a(); }, () => { using(B); return "".a(); }].map((f) => f());`;
  expect(compile(IMPORTS + body, "a.js").warnings).toEqual([]);
  expect(run(body)).toEqual([1, 2]);
});
