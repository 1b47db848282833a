// What known names make possible: getters, sent names, other realms, and code left as it is.
import { build } from "esbuild";
import augmented from "augmented/plugin/esbuild";
import { guardBuiltins } from "../support/builtins";
import { foreign } from "../support/features";
import { compile, evaluate, IMPORTS, run } from "../support/lexical";
import { inNode, root } from "../support/node";

guardBuiltins();
const check = (body, expected, scope = {}) => expect(run(body, scope)).toEqual(expected);

describe("getters and setters", () => {
  const Ends = `using(refinement(Number, { get minutes() { return this * 60; } }),
    refinement(Array, { get last() { return this[this.length - 1]; }, set last(to) { this[this.length - 1] = to; }, first() {} }));
    const list = [1, 2];`;
  test.each([
    [
      "[(5).minutes, list.last.minutes, list['last'], list?.last, null?.last.minutes]",
      [300, 120, 2, 2, undefined],
    ],
    ["(list.last += 2, list.last++, [list.last] = [list.last * 2], list)", [1, 10]],
    [
      "[{ last: 7 }.last, ({}).last, 'a'.minutes, Object.assign([1], { other: 1 }).last]",
      [7, undefined, undefined, 1],
    ],
    ["Object.defineProperty([1], 'last', { value: undefined }).last", undefined],
    [
      "[[function () { return this.length; }].last(), list.first, 'last' in list]",
      [1, undefined, false],
    ],
    ["new (class { x = list.last; y = list?.last.minutes; })()", { x: 2, y: 120 }],
  ])("%s", (expression, expected) => check(`${Ends} return ${expression};`, expected));

  test("a getter alone refuses an assignment, and a later method hides it", () => {
    expect(() => run(`${Ends} (5).minutes = 1;`)).toThrow('Cannot set "minutes"');
    check(
      `${Ends} using(refinement(Array, { last: () => "method" })); return [list.last, list.last()];`,
      [undefined, "method"],
    );
  });

  test("they work beside names that are unknown, and replace native ones", () => {
    check(
      `${Ends} using(Object(Tieable), refinement(Map, { get size() { return super.size + 1; } }));
      return [list.tie(0).last, new Map().size, new Set().size];`,
      [2, 1, 0],
    );
  });
});

describe("a sent name sees the region", () => {
  const region = `using(Augmented, refinement(String, { wrap(mark) { return mark + this + mark; }, get initial() { return this[0]; } }));`;
  test.each([
    ['[" a  b "].map("squish".toProc())', ["a b"]],
    ['({ a: " x " }).transformWith({ a: "squish" })', { a: "x" }],
    [
      '({ a: [{ b: " x" }] }).transformInPlace({ a: { b: ["squish", "initial"] } })',
      { a: [{ b: "x" }] },
    ],
    ['["a"].map("wrap".with("*"))', ["*a*"]],
    ['"wrap".invoke("a", "_")', "_a_"],
    ['["a", "-"].reduce("wrap".toReducer())', "-a-"],
    ['[["ab", "b"].filter("initial".eq("b")), "initial".lt()("a", "b")]', [["b"], true]],
    ['[...[" a"].indexBy("squish").keys()]', ["a"]],
    ['["a", "+"].splat("wrap")', "+a+"],
    ['({ a: " x" }).pick({ a: ["squish", "length"] }, "tap")', { a: { squish: "x", length: 2 } }],
    ['"a".boundMethod("wrap")("!")', "!a!"],
    ['["squish"].map((name) => name.toProc()(" a"))', ["a"]],
    ['"toProc".invoke("squish")(" a")', "a"],
    ['((x = "squish".toProc()) => x(" a"))()', "a"],
  ])("%s", (expression, expected) => check(`${region} return ${expression};`, expected));

  test("also with unknown names, and with a method that a scope has installed", () => {
    check(`using(Object(Augmented)); return "squish".toProc()(" a");`, "a");
    const { Callable, Squish } = require("augmented/refinements/all");
    check(
      `return refine(Callable, () => { using(Squish); return "squish".toProc()(" a"); });`,
      "a",
      { Callable, Squish },
    );
  });

  test("a callback written elsewhere does not", () => {
    const elsewhere = (text) => require("augmented/pure").toProc("squish")(text);
    check(
      `${region} return ({ a: " ", b: " " }).transformWith({ a: elsewhere, b: "squish" });`,
      { a: undefined, b: "" },
      { elsewhere },
    );
  });
});

describe("values with another prototype chain", () => {
  test.each([
    ['/(?<n>\\d)/.exec("1").groups.mapValues(Number)', { n: 1 }],
    ['require("node:querystring").parse("a=1&b=2").pick("a")', { a: "1" }],
    ['({ __proto__: null, pick: () => "own" }).pick()', "own"],
    ['foreign("[1, 2]").tie(0)', [1, 0, 2]],
    ['foreign("{ a: 1 }").mapValues(String)', { a: "1" }],
    ['foreign("new (class extends TypeError {})()").chain().length', 1],
    ['foreign("[1].values()").indexBy(String).size', 1],
    ['foreign("new (class Array {})()").tie?.(0)', undefined],
    [
      '(() => { try { require("node:fs").readFileSync("none"); } catch (error) { return error.toObject().code; } })()',
      "ENOENT",
    ],
  ])("%s", (expression, expected) =>
    check(`using(Augmented); return ${expression};`, expected, { foreign }),
  );

  test("a refinement replaces another realm's native method and getter too", () => {
    check(
      `using(refinement(Array, { join: () => "mine" }), refinement(Map, { get size() { return -1; } }));
      return [foreign("[]").join(), foreign("new Map()").size];`,
      ["mine", -1],
      { foreign },
    );
  });
});

describe("an object of methods", () => {
  test("is a region when it is a constant, for each of its targets", () => {
    check(
      `const methods = { one() { return 1; }, two() { return this.one() + this.zero; }, get zero() { return 0; } };
      const alone = methods.two();
      const make = () => refinement(Number, methods);
      const A = refinement(String, methods), B = make();
      using(A, refinement(Number, { two() { return methods.two.call(this); } }));
      return [alone, "".two(), (0).two()];`,
      [1, 1, 1],
    );
  });

  test.each(["{ made.push(DEFINE); }", "made.push(DEFINE);"])(
    "is its own in each run of a loop: %s",
    (body) => {
      const loop = body.replace(
        "DEFINE",
        "refinement(String, { one: () => n, two() { return this.one(); } })",
      );
      check(
        `const made = []; for (const n of [1, 2]) ${loop} return made.map((R) => { using(R); return "".two(); });`,
        [1, 2],
      );
    },
  );

  test.each([
    'refine(R, () => refine(String, { b: () => "inner" }, () => "".a()))',
    'refine(R, async () => refine(String, { b: () => "inner" }, async () => (await 0, "".a())))',
    '(() => { const undo = augment(R); try { return refine(String, { b: () => "inner" }, () => "".a()); } finally { undo(); } })()',
  ])("yields to the innermost scope, compiled or not: %s", async (expression) => {
    const body = `const R = refinement(String, { a() { return this.b(); }, b: () => "own" }); return ${expression};`;
    expect([await run(body), await evaluate(`${IMPORTS} ${body}`)]).toEqual(["inner", "inner"]);
  });

  test("but not where it is only used lexically", () => {
    check(
      `const R = refinement(String, { a() { return this.b(); }, b: () => "own" }); using(R);
      return refine(String, { b: () => "scope" }, () => "".a());`,
      "own",
    );
  });
});

describe("everything else stays", () => {
  const header =
    'import { using } from "augmented"; import { Augmented } from "augmented/refinements/all";\nusing(Augmented);\n';

  test("byte for byte, and a function with no refined call can be rebuilt from its text", () => {
    const rest = `function add(a, b) { return a.valueOf() + b?.c["d"](); }
      export const App = React.memo(() => React.useState(list.tie, fns[0]()));\n`;
    expect(compile(`${header}${rest}export const f = () => [].tie(0);`, "a.js").code).toContain(
      `\n${rest}`,
    );
  });

  const bundle = async (contents, plugins = [augmented()]) => {
    const { outputFiles } = await build({
      entryPoints: ["main"],
      plugins: [
        ...plugins,
        {
          name: "main",
          setup(builder) {
            builder.onResolve({ filter: /^main$/ }, () => ({ path: `${root}/main.js` }));
            builder.onLoad({ filter: /main\.js$/ }, () => ({ contents }));
          },
        },
      ],
      bundle: true,
      minify: true,
      write: false,
      format: "esm",
      drop: ["console"],
    });
    return outputFiles[0].text;
  };
  const featuresIn = (code) =>
    ["tie", "squish", "truncate"].filter((name) => code.includes(`"${name}"`));

  test.each([
    ["export const a = [1].tie(0);", ["tie"]],
    ['export const a = [""].map("squish".toProc());', ["squish"]],
    ['export const a = "".pick({ squish: "length" }), b = [].indexBy((x) => x);', ["squish"]],
    ["export const a = (x, name) => x[name]();", ["tie", "squish", "truncate"]],
    ["export const a = (name) => name.toProc();", ["tie", "squish", "truncate"]],
  ])("a bundle of %s holds %j", async (line, features) => {
    expect(featuresIn(await bundle(header + line))).toEqual(features);
  });

  test("a bundler still drops a namespace's other exports, console calls and pure calls", async () => {
    const rest = `import * as T from "es-toolkit"; export const a = T.chunk(T.pick({}, []), 1);
      console.log("logged"); /* @__PURE__ */ Object.freeze({ frozen: 1 });`;
    const [plain, empty, refined] = [
      await bundle(rest, []),
      await bundle(header),
      await bundle(header + rest),
    ];
    expect(refined).not.toMatch(/logged|frozen:/);
    expect(refined.length).toBeLessThan(plain.length + empty.length + 50);
  });

  test("a namespace that lacks the name has Object's refinement", () => {
    const { code } = compile(
      `${header} import * as path from "node:path"; console.log(JSON.stringify(path.pick("sep")));`,
      "a.js",
    );
    expect(inNode(code)).toEqual({ sep: "/" });
  });
});
