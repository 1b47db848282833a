// Which names the compiler finds, and what happens where it cannot.
import { refine } from "augmented";
import * as all from "augmented/refinements/all";
import { transformSync } from "esbuild";
import { join } from "node:path";
import ts from "typescript";
import { builtins } from "../support/builtins";
import { compile, IMPORTS, run } from "../support/lexical";
import { projects } from "../support/project";

const project = projects();
const IMPORT = 'import { using, refinement } from "augmented";';
const define = (methods = 'say() { return "said"; }') => `refinement(String, { ${methods} })`;
const mine = `${IMPORT} export const Mine = ${define()};`;

/** Which of three calls are rewritten. */
function rewritten(source, files = {}, name = "main.ts") {
  const calls = ['"".say()', '"".squish()', '"".trim()'];
  const { code } = compile(`${IMPORT} ${source}; ${calls.join(";")}`, join(project(files), name));
  const found = calls.filter((call) => !code.includes(call)).map((call) => call.slice(3, -2));
  return found.length === 3 ? "all" : found.join();
}

describe("names are followed through", () => {
  const squish = 'import { Squish } from "augmented/refinements/strings/squish";';
  test.each([
    ["a constant", `const A = ${define()}, B = A; using(B)`],
    ["a constant of methods", "const m = { say() {} } as const; using(refinement(String, m))"],
    [
      "a spread of methods",
      "const m = { say() {} }; using(refinement(String, Object.freeze({ ...m })))",
    ],
    [
      "lists",
      `const A = [${define()}], B = [[...A]] as const; using(...B); A.length; A.map(String)`,
    ],
    ["an object", `const all = { A: ${define()} }; const { A } = all; using(all.A, A)`],
    ["an import", 'import { Mine as M } from "./mine.js"; using(M)'],
    ["a namespace", 'import * as m from "./mine"; using(m.Mine)'],
    ["a dynamic import", 'const { Mine } = await import("./mine.ts"); using(Mine)'],
    ["re-exports in a circle", 'import { Mine } from "./circle"; using(Mine)'],
    ["a default export", 'import M, { inner } from "./default"; using(M, inner.Mine)'],
    ["an alias in tsconfig.json", 'import { Mine } from "@/mine"; using(Mine)'],
    ["an alias in package.json", 'import { Mine } from "#mine"; using(Mine)'],
    ["imported methods", 'import { methods } from "./default"; using(refinement(String, methods))'],
    [
      "a nested pattern",
      `const all = { a: [${define()}] }; const { a: [A] } = all; using(A, all.a[0])`,
    ],
    ["concat", `const A = [${define()}]; using(A.concat(A, A[0]))`],
    [
      "a namespace of values",
      `namespace N { export const A = ${define()}; } import B = N.A; using(N.A, B)`,
    ],
    ["an exported pattern", 'import { A, B } from "./pattern"; using(A, B)'],
    ["a constant beside a namespace of types", 'import { Merged } from "./merged"; using(Merged)'],
    [
      "each file of a circle of export *",
      'import * as a from "./circle"; import * as b from "./circle/other"; using(a.Mine, b.Mine)',
    ],
    [
      "a named export in a circle",
      'import * as a from "./ring/a"; import * as b from "./ring/b"; using(a.Mine, b.Mine)',
    ],
    ["the lists of two packages", 'import { Both } from "./both"; using(Both)'],
    ["module.exports = require()", 'using(require("./whole.cjs"))'],
    ["a spread of require()", 'import { Mine } from "./spread.cjs"; using(Mine)'],
    ["Object.assign(exports)", 'import { Mine } from "./assign.cjs"; using(Mine)'],
    ["Babel's export *", 'import { Mine } from "./babel.cjs"; using(Mine)'],
    ["a function", `function make(n) { check(n); return [${define()}]; } using(make(1))`],
    [
      "a function of methods",
      "const all = { m: () => ({ say() {} }) }; using(refinement(String, { ...all.m() }))",
    ],
    ["an imported function", 'import make from "./make"; using(make())'],
    [
      "a member that module.exports gains",
      'import all from "./gains.cjs"; using(all.Mine, all.Later)',
    ],
    ["a list that is logged", `const A = [${define()}]; log(JSON.stringify(A)); using(A)`],
    ["required methods", 'using(refinement(String, { ...require("./methods.cjs") }))'],
  ])("%s", (_, source) => {
    const files = {
      "pattern.ts": 'import * as all from "./mine"; export const { Mine: A } = all, [B] = [A];',
      "merged.ts": `${IMPORT} export const Merged = ${define()};
        export namespace Merged { export type A = 1; export namespace B { export interface C {} } }`,
      "ring/a.ts": 'export * from "./b"; export * from "../mine";',
      "ring/b.ts": 'export { Mine } from "./a";',
      "both.ts":
        'import { List as A } from "a"; import { List as B } from "b"; export const Both = [...A, ...B];',
      ...Object.fromEntries(
        ["a", "b"].flatMap((name) => [
          [`node_modules/${name}/package.json`, `{ "name": "${name}" }`],
          [`node_modules/${name}/index.js`, `${mine} export const List = [Mine];`],
        ]),
      ),
      "one.cjs": `const { refinement } = require("augmented"); module.exports = ${define()};`,
      "make.ts": `${IMPORT} export default function () { return ${define()}; }`,
      "gains.cjs":
        'const Mine = require("./one.cjs"); module.exports = { Mine }; module.exports.Later = [Mine];',
      "whole.cjs": 'module.exports = require("./one.cjs");',
      "methods.cjs": "module.exports = { say() {} };",
      "spread.cjs":
        'module.exports = { ...require("./mine"), ...require("./methods.cjs"), other: 1 };',
      "assign.cjs": 'Object.assign(exports, require("./mine"), { other: 1 });',
      "babel.cjs": `var _mine = require("./mine");
        Object.keys(_mine).forEach(function (key) { Object.defineProperty(exports, key, { get: () => _mine[key] }); });`,
      "mine.ts": mine,
      "circle/index.ts": 'export * from "./other"; export * from "../mine";',
      "circle/other.ts": 'export * from "./index";',
      "default.ts": `import { Mine } from "./mine"; export default [Mine]; export * as inner from "./mine";
        export const methods = { say() {} };`,
      "tsconfig.json": '{ /* mine */ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
      "package.json": '{ "imports": { "#mine": "./mine.ts" } }',
    };
    expect(rewritten(source, files)).toBe("say");
  });

  const library = `${IMPORT} ${squish}
    const Mine = ${define("say() { return this.other(); }, other() {}")}, base = { a() { this.b(); }, b() {} };
    export const List = [Mine, Squish, ${define("...base")}];`;
  const viaTsc = (source) =>
    ts.transpile(source, { module: "commonjs", target: "es2022", esModuleInterop: true });
  const viaEsbuild = (options) => (source) => transformSync(source, options).code;
  const compiled = (source) => compile(source, "a.js")?.code ?? source;

  test.each([
    ["ESM", String],
    ["minified ESM", (source) => viaEsbuild({ minify: true, format: "esm" })(compiled(source))],
    ["tsc's CommonJS", viaTsc],
    ["tsc's CommonJS, compiled", (source) => compiled(viaTsc(source))],
    ["esbuild's CommonJS", (source) => viaEsbuild({ format: "cjs" })(compiled(source))],
    [
      "esbuild's minified CommonJS for Node",
      (source) => viaEsbuild({ format: "cjs", platform: "node", minify: true })(compiled(source)),
    ],
    [
      "esbuild's CommonJS for Node",
      (source) => viaEsbuild({ format: "cjs", platform: "node" })(compiled(source)),
    ],
    [
      "ES5, with no spread",
      (source) =>
        ts.transpile(compiled(source.replace("{ ...base }", "base")), {
          target: "es5",
          module: "esnext",
        }),
    ],
  ])("a package built as %s", (_, build) => {
    const files = {
      "node_modules/lib/package.json": '{ "name": "lib", "exports": "./index.js" }',
      "node_modules/lib/index.js": build('export * from "./named.js";'),
      "node_modules/lib/named.js": build('export { List } from "./list.js";'),
      "node_modules/lib/list.js": build(library),
    };
    expect(rewritten('import { List } from "lib"; using(List)', files)).toBe("say,squish");
  });

  test.each(["module.exports = { Mine }", "exports.Mine = Mine", "module.exports.Mine = Mine"])(
    "%s",
    (line) => {
      const files = {
        "mine.cjs": `const { refinement } = require("augmented"); const Mine = ${define()}; ${line};`,
      };
      expect(rewritten('using(require("./mine.cjs").Mine)', files)).toBe("say");
    },
  );

  test("the compiler's table of features agrees with the features", () => {
    const names = () =>
      builtins.flatMap((object) =>
        Object.getOwnPropertyNames(object).map((name) => `${builtins.indexOf(object)}.${name}`),
      );
    const before = new Set(names());
    const added = (given) =>
      new Set(
        refine(given, names)
          .filter((name) => !before.has(name))
          .map((name) => name.split(".")[1]),
      );
    const every = [...added(all.Augmented)];
    for (const [name, feature] of Object.entries(require("augmented/refinements/all"))) {
      const calls = every.map((method) => `[].${method}();`).join(" ");
      const { code } = compile(
        `${IMPORT} import { ${name} } from "augmented/refinements/all"; using(${name}); ${calls}`,
        "a.js",
      );
      expect(new Set(every.filter((method) => !code.includes(` [].${method}();`)))).toEqual(
        added(feature),
      );
    }
  });
});

describe("every call is rewritten for", () => {
  test.each([
    ["a parameter", "export default (A) => { using(A); return 1; }; using(unknown)"],
    [
      "a function with two ways out",
      `function make(a) { if (a) return; return ${define()}; } using(make())`,
    ],
    [
      "a function that may run to its end",
      `function make(a) { if (a) return ${define()}; } using(make())`,
    ],
    ["an async function", `const make = async () => ${define()}; using(make())`],
    ["a function that gives its argument back", `const same = (A) => A; using(same(${define()}))`],
    ["a getter", `const all = { get A() { return () => ${define()}; } }; using(all.A())`],
    ["a computed key", "using(refinement(String, { [name]() {} }))"],
    ["a variable", `let A = ${define()}; A = other; using(A)`],
    ["a list that grows", `const L = [${define()}]; L.push(other); using(L)`],
    [
      "a list that grows by another name",
      `const L = [${define()}], M = [L]; M[0].push(other); using(L)`,
    ],
    ["a list that is handed out", `const L = [${define()}]; register(L); using(L)`],
    ["an import that grows", 'import { List } from "./list"; List.push(other); using(List)'],
    [
      "a namespace's list that grows",
      'import * as m from "./list"; m.List[1] = other; using(m.List)',
    ],
    ["methods that grow", "const m = { say() {} }; m.more = other; using(refinement(String, m))"],
    [
      "methods that are assigned to",
      "const m = {}; Object.assign(m, other); using(refinement(String, m))",
    ],
    ["a file that is missing", 'import { A } from "./missing"; using(A)'],
    ["a file that does not parse", 'import { A } from "./broken"; using(A)'],
    ["a constant in a circle", 'import { A } from "./circle"; using(A)'],
  ])("%s", (_, source) => {
    const files = {
      "list.ts": `${IMPORT} export const List = [${define()}];`,
      "broken.ts": "export const A = ;",
      "circle.ts": 'import { A as B } from "./circle"; export const A = [B];',
    };
    expect(rewritten(source, files)).toBe("all");
  });
});

test("the files that were read are the dependencies", () => {
  const folder = project({ "mine.ts": mine, "list.ts": 'export * from "./mine";', "other.ts": "" });
  const source = `${IMPORT} import { Mine } from "./list"; import "./other"; using(Mine);`;
  expect(compile(source, join(folder, "main.ts")).dependencies).toEqual(
    ["list.ts", "mine.ts"].map((name) => join(folder, name)),
  );
});

describe("the runtime comes in the file's format", () => {
  test.each([
    [
      "a.cts",
      'import type { A } from "a"; const { using } = require("augmented"); using([]);',
      "require(",
    ],
    ["a.cts", 'import { using } from "augmented"; using([]);', "from "],
    [
      "module/a.js",
      'async function f() { const { using } = await import("augmented"); using([]); }',
      "from ",
    ],
    [
      "a.js",
      'async function f() { const { using } = await import("augmented"); using([]); }',
      "require(",
    ],
  ])("%s: %s", (file, source, form) => {
    const folder = project({ "module/package.json": '{ "type": "module" }' });
    expect(compile(source, join(folder, file)).code).toContain(`${form}"augmented/runtime"`);
  });
});

test.each([
  ["Flow", 'const name: ?string = "augmented"; // using it\nopaque type A = 1;'],
  ["what is no JavaScript", '"augmented" using ((('],
  [
    "import assertions",
    'import a from "a" assert { type: "json" }; import "x"; export * from "augmented"; // using',
  ],
  ["tsc's re-export", ts.transpile('export { using } from "augmented";', { module: "commonjs" })],
  [
    "esbuild's re-export",
    transformSync('export { using } from "augmented";', { format: "cjs" }).code,
  ],
])("%s is left alone", (_, source) => {
  expect(compile(source, "a.js")).toBeUndefined();
});

test.each([
  ["a function", "using(unit(60));", 0],
  ["a choice", "using(Date ? unit(60) : unit(1));", 1],
  [
    "a function that chooses",
    "function choose() { if (Date) return unit(60); return []; } using(choose());",
    1,
  ],
])("a getter that comes from %s is refined", (_, statement, warnings) => {
  const body = `const unit = (n) => refinement(Number, { get minutes() { return this * n; } }); ${statement} return (2).minutes;`;
  expect(run(body)).toBe(120);
  expect(compile(IMPORTS + body, "a.js").warnings).toHaveLength(warnings);
});
