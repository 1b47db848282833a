import { compile, IMPORTS, run, runModule } from "../support/lexical";

const TIEABLE = 'const { Tieable } = require("augmented/refinements/arrays/tie");';
const TIED = [1, 0, 2];

describe("using is known by its binding", () => {
  test.each([
    ['import { using as use } from "augmented";', "use"],
    ['import * as all from "augmented";', "all.using"],
    ['import * as all from "augmented";', 'all["using"]'],
    ['import all = require("augmented");', "all.using"],
    ["const { using: use } = require('augmented');", "use"],
    ['const all = require("augmented"), { using } = all;', "using"],
    ['const use = require("augmented").using;', "use"],
    ['const tsc_1 = require("augmented");', "(0, tsc_1.using)"],
    ['const __importStar = Object, all = __importStar(require("augmented"));', "all.using"],
    [";", 'require("augmented").using'],
  ])("%s %s(…)", (header, callee) => {
    expect(
      runModule(
        `${TIEABLE} ${header} ${callee}(Tieable); export const result = [1, 2].tie(0);`,
        "a.ts",
      ),
    ).toEqual(TIED);
  });

  test("after a dynamic import", () => {
    expect(compile('const { using } = await import("augmented"); using(A);', "a.js").code).toMatch(
      /^import .*augmented\/runtime/,
    );
  });

  test.each([
    "function f(using) { return using(A); }",
    "function f({ a: [using] = [] }) { using(A); }",
    "function f() { using(A); { var using; } }",
    "{ using(A); function using() {} }",
    "(function using() { using(A); });",
    "try {} catch (using) { using(A); }",
    "for (const using of []) using(A);",
    "class C { constructor(private using: F) { using(A); } using() { this.using(A); } }",
    "{ using handle = open(); } async function f() { await using other = open(); }",
    "({ using: 1 }).using; using: for (;;) break using;",
    "type T = typeof using; let f: typeof using;",
    'import { using as theirs } from "other"; theirs(A);',
  ])("and this is not it: %s", (source) => {
    expect(compile(`import { using } from "augmented"; ${source}`, "a.ts")).toBeUndefined();
  });

  test("beside a using declaration", () => {
    const source = `import { using } from "augmented"; ${TIEABLE} export let result;
      { using(Tieable); using nothing = [null].at(0); result = [1, 2].tie(0); }`;
    expect(runModule(source, "a.ts")).toEqual(TIED);
  });
});

describe("errors name the file, the line and the column", () => {
  test.each([
    ["const x = using(A);", 11],
    ["if (x) using(A);", 8],
    ["() => using(A);", 7],
    ["x && using(A);", 6],
    ["list.forEach(using);", 14],
    ["const alias = using;", 15],
    ["using?.(A);", 1],
    ["using.call(null, A);", 1],
    ["new using(A);", 5],
    ["f({ using });", 5],
  ])("%s", (line, column) => {
    const attempt = () => compile(`import { using } from "augmented";\r\n${line}`, "src/a.js");
    expect(attempt).toThrow(`src/a.js:2:${column}: using must be a statement`);
  });

  test("a syntax error, also below decorators", () => {
    const source =
      'import { using } from "augmented";\nexport @sealed class A {}\nusing(A);\nlet x = ;';
    expect(() => compile(source, "a.ts")).toThrow("a.ts:4:9: Unexpected token");
  });

  test("nesting that the parser cannot take", () => {
    expect(() => compile(`${IMPORTS} ${"f(".repeat(1e5)}`, "a.js")).toThrow(
      "a.js: the code is nested too deeply",
    );
  });
});

describe("files as people save them", () => {
  const clean = `import { using } from "augmented";
${TIEABLE}
let list = [1, 2];
using(Tieable);
const grüße = "日本語 😀";
list = list
  // a comment
  .tie(0);
list.push(grüße);
delete list?.slice().length_;
export const result = list;
`;
  test.each([
    ["clean", clean],
    ["a BOM", `\uFEFF${clean}`],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["a shebang", `#!/usr/bin/env node\n${clean}`],
    ["no semicolons", clean.replaceAll(";", "")],
    ["directives", `"use strict"\n'use client'\n${clean}`],
    ["a last line that is a comment", `${clean}// the end`],
    ["the generated names", `const _u$t = 1, _u$call = 2; ${clean}`],
  ])("%s", (_, source) => {
    for (const file of ["a.js", "a.tsx"])
      expect(runModule(source, file)).toEqual([...TIED, "日本語 😀"]);
  });

  test("a BOM, a shebang, leading comments and directives stay first", () => {
    const top = '\uFEFF#!/usr/bin/env node\n/** @jsx h */\n"use client"\n';
    expect(compile(top + clean, "a.js").code.startsWith(top)).toBe(true);
  });

  test("a function's directive still holds", () => {
    const source = `${IMPORTS} exports.result = f(); using(Tieable);
      function f() { "use strict"\nArray().tie(0); using(Tappable); return this; }`;
    const exports = {};
    new Function("require", "exports", compile(source, "a.js").code)(require, exports);
    expect(exports).toStrictEqual({ result: undefined });
  });
});

describe("TypeScript and JSX", () => {
  const header = `import { using } from "augmented"; ${TIEABLE} using(Tieable); const list = [1, 2];`;
  test.each([
    ["a.ts", "export const result = list!.tie!<number>(0)!.slice();"],
    ["a.ts", "export const result = (<any>list.tie)(0);"],
    ["a.ts", "export const result = (list?.tie as Function satisfies Function)(0);"],
    ["a.cts", "namespace N { export const x = list.tie(0); } export const result = N.x;"],
    ["a.ts", "enum E { A = list.tie(0).length } export const result = E.A === 3 && list.tie(0);"],
    [
      "a.ts",
      "class B {} class C extends B { constructor(public x = list.tie(0)) { super(); x.at(0); } } export const result = new C().x;",
    ],
    ["a.ts", "class C { accessor x = list.tie(0); } export const result = new C().x;"],
    [
      "a.ts",
      "function f(): number[]; function f() { return list.tie(0); } export const result = f();",
    ],
    [
      "a.tsx",
      "const React = { createElement: (_, p, c) => p.a && c }; export const result = <a a={list.tie(0)}>{list.tie(0)}</a>;",
    ],
    [
      "a.jsx",
      "const React = { createElement: (_, p) => p.a }; export const result = <a {...{ a: list.tie(0) }} />;",
    ],
  ])("%s: %s", (file, source) => {
    expect(runModule(header + source, file)).toEqual(TIED);
  });

  const marks = "export let result; const marks = { with: (x) => () => { result = x; } };";
  test.each([
    ["standard", "export @marks.with(list.tie(0)) class C {}", false],
    ["standard, on a member", "class C { @marks.with(list.tie(0)) m() {} }", false],
    ["experimental", "@marks.with(list.tie(0))\nexport class C {}", true],
    ["experimental, on a parameter", "class C { m(@marks.with(list.tie(0)) x) {} }", true],
  ])("decorators: %s", (_, source, experimentalDecorators) => {
    expect(runModule(header + marks + source, "a.ts", { experimentalDecorators })).toEqual(TIED);
  });

  test("a decorator that starts the file", () => {
    const source = `@Object export class C {} ${header} export const result = list.tie(0);`;
    expect(runModule(source, "a.ts", { experimentalDecorators: true })).toEqual(TIED);
  });
});

describe("output grows linearly", () => {
  const sizeOf = (expression) =>
    compile(`${IMPORTS} using(Tieable); ${expression}`, "a.js").code.length;
  test.each([
    ["a chain", 1000, (n) => `[1]${".tie(0)".repeat(n)}`],
    ["an optional chain", 1000, (n) => `[1]${"?.tie?.(0)".repeat(n)}`],
    ["nested arguments", 200, (n) => `${"[1].tie(".repeat(n)}0${")".repeat(n)}`],
    ["nested names", 100, (n) => `${"[() => 0][".repeat(n)}0${"]()".repeat(n)} || [1]`],
  ])("for %s", (_, n, build) => {
    expect(sizeOf(build(n))).toBeLessThan(11 * sizeOf(build(n / 10)));
    expect(run(`using(Tieable); return ${build(n)};`)).toEqual([1]);
  });
});

test("under Flow's pragma, angle brackets after a method are its type arguments", () => {
  const source =
    'import { using } from "augmented"; import { Tieable } from "augmented/refinements/arrays/tie";\nusing(Tieable);\nlist.tie<number>(0);';
  const isRewritten = (text) => !compile(text, "a.js").code.includes("list.tie<number>(0)");
  expect([`// @flow\n${source}`, source].map(isRewritten)).toEqual([true, false]);
});
