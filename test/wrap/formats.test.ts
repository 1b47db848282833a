// However a package is built and typed, the written file has to load.
import { output, packaged, printing, read, wrap, wrapProjects } from "./project";

const project = wrapProjects();
const NAMED = "export function shout(text: string): string;";
const OBJECT = "declare const text: { shout(text: string): string }; export = text;";

const PACKAGES = {
  "an ES module": [NAMED, 'export const shout = (text) => text + "!";', { type: "module" }],
  "CommonJS whose names Node cannot find": [
    NAMED,
    'Object.assign(module.exports, { shout: (text) => text + "!" });',
  ],
  "CommonJS that was compiled from an ES module": [
    NAMED,
    'Object.defineProperty(exports, "__esModule", { value: true }); exports.shout = (text) => text + "!";',
  ],
  "an object whose methods use this": [
    OBJECT,
    'module.exports = { mark: "!", shout(text) { return text + this.mark; } };',
  ],
  "one function": [
    "declare function shout(text: string): string; export = shout;",
    'module.exports = (text) => text + "!";',
  ],
  "one function that is a type too": [
    "interface shout { toUpperCase(): string } declare function shout(text: string): shout; export = shout;",
    'module.exports = (text) => text + "!";',
  ],
  "a default function": [
    "export default function shout(text: string): string;",
    'export default (text) => text + "!";',
    { type: "module" },
  ],
  "a default object": [
    "declare const text: { shout(text: string): string }; export default text;",
    'export default { shout: (text) => text + "!" }; export const version = 1;',
    { type: "module" },
  ],
};

describe.each(["module", "commonjs"])("in a project of type %s", (type) => {
  const loadable = Object.entries(PACKAGES).filter(([, [, , esm]]) => type === "module" || !esm);

  test.each(loadable)("%s", (_, [typings, code, manifest]) => {
    const cwd = project({
      "package.json": JSON.stringify({ type }),
      "main.ts": printing('"a".shout().toUpperCase()'),
      ...packaged(
        "text",
        { "index.d.ts": typings, "index.js": code },
        { main: "index.js", ...manifest },
      ),
    });
    wrap(cwd, "text --out methods.ts");
    expect(output(cwd)).toBe("A!");
  });
});

test("the default export of compiled CommonJS is left out of an ES module, with the reason", () => {
  const cwd = project(
    packaged("text", {
      "index.d.ts": `${NAMED} export default function loud(text: string): string;`,
      "index.js": "exports.__esModule = true; exports.default = exports.shout = String;",
    }),
  );
  expect(wrap(cwd, "text --out methods.ts")).toMatch(
    /String: shout\n.*\n {2}loud: it is the default export of CommonJS/,
  );
});

test("a function for any iterable can be asked for on Map", () => {
  const cwd = project({
    "text.ts": "export const listed = <T>(all: Iterable<T>): T[] => [...all];",
    "main.ts": printing('new Map([["a", 1]]).listed()[0][1].toFixed(1)'),
  });
  wrap(cwd, "./text.ts Map.listed --out methods.ts");
  expect(output(cwd)).toBe("1.0");
});

test("a function that only the typings have is left out, so that the others load", () => {
  const cwd = project({
    "main.ts": printing('"a".shout()'),
    ...packaged("@types/text", { "index.d.ts": `${NAMED} export function gone(text: string): 1;` }),
    ...packaged(
      "text",
      {
        "index.js": 'export * from "./a.js";',
        "a.js": 'export const shout = (text) => text + "!";',
      },
      { type: "module", main: "index.js" },
    ),
  });
  expect(wrap(cwd, "text --out methods.ts")).toContain("gone: it is in the typings, but not in");
  expect(output(cwd)).toBe("a!");
});

describe("a type from another package", () => {
  const text = packaged("text", {
    "index.js": "",
    "index.d.ts": `import type { Style } from "styles"; ${NAMED}
      export function styled(text: string, style: Style): string;
      export function inline(text: string): import("styles").Style;`,
  });
  const styles = { "index.d.ts": "export interface Style { bold: boolean }" };

  test("is imported from there", () => {
    const cwd = project({ ...text, ...packaged("@types/styles", styles) });
    wrap(cwd, "text --out methods.ts");
    expect(read(cwd, "methods.ts")).toContain("styled(this: string, style: styles.Style): string;");
    expect(read(cwd, "methods.ts")).toContain("inline(this: string): styles.Style;");
  });

  test("costs its function where the project cannot import that", () => {
    const cwd = project({ ...text, ...packaged("text/node_modules/styles", styles) });
    expect(wrap(cwd, "text --out methods.ts")).toMatch(
      /String: shout\nLeft out:\n {2}inline, styled: its type mentions Style, which comes from "styles"/,
    );
  });

  test("is not taken from another version of it", () => {
    const cwd = project({
      ...text,
      ...packaged("text/node_modules/styles", styles),
      ...packaged("styles", { "index.d.ts": "export interface Style { older: true }" }),
    });
    expect(wrap(cwd, "text --out methods.ts")).toContain("inline, styled: its type mentions Style");
  });
});

test("no name of the library hides a global, or the other way round", () => {
  const cwd = project({
    "text.ts": `type Record<T> = { own: T }; type K = "k";
      export interface Date { own: true }
      export const Symbol = (text: string): string => text;
      export const own = (text: string): [Date, Record<1>] => [{ own: true }, { own: 1 }];
      export const keyed = (map: Map<string, 1>): K => "k";
      export * from "./other.js";`,
    "other.ts": `export const native = (text: string): [Date, Record<"a", 2>] => [new Date(0), { a: 2 }];
      export const each = (text: string): { [Symbol.iterator](): Iterator<string> } => text;`,
    "main.ts": printing(
      '"".own()[0].own, "".own()[1].own, "".native()[0].getTime(), "".native()[1].a',
      '..."a".Symbol().each(), new Map<string, 1>().keyed().toUpperCase()',
    ),
  });
  expect(wrap(cwd, "./text.ts --out methods.ts")).not.toContain("Left out");
  expect(output(cwd)).toBe("true 1 0 2 a K");
});

test("an alias keeps its name, unless a type parameter would hide it", () => {
  const cwd = project({
    "text.ts": `type Item = 1; type ItemType = 2; type Both = [Item, ItemType /* Both */];
      export const both = (text: string): Both => [1, 2];
      export * from "./other.js";`,
    "other.ts": `export const same = <Item, ItemType>(text: string, a: Item, b: ItemType): [Item, ItemType] => [a, b];`,
    "main.ts": printing('"".both() satisfies [1, 2], "".same(3, 4)'),
  });
  wrap(cwd, "./text.ts --out methods.ts");
  expect(read(cwd, "methods.ts")).toContain("type Both = [ItemType2, ItemTypeType];");
  expect(output(cwd)).toBe("[ 1, 2 ] [ 3, 4 ]");
});

test("a function that TypeScript refuses costs only itself", () => {
  const cwd = project({
    "text.ts": `export const shout = (text: string): string => text + "!";
      const typeOnly = (text: string): string => text; export type { typeOnly };`,
    "main.ts": printing('"a".shout()'),
  });
  expect(wrap(cwd, "./text.ts --out methods.ts")).toContain("typeOnly: TypeScript refuses it");
  expect(output(cwd)).toBe("a!");
});

test("guards and assertions narrow, and a deprecation stays", () => {
  const cwd = project({
    "text.ts": `export const isA = (text: string): text is "a" => text === "a";
      export function assertB(text: string): asserts text is "b" {}
      export function assertSome(text: string | undefined): asserts text {}
      /** Old. @deprecated Use isA. */ export const old = (text: string): 1 => 1;`,
    "main.ts": `${printing("narrow('b')")}
      function narrow(text: string): "a" | "b" { if (text.isA()) return text; text.assertB(); return text; }`,
  });
  wrap(cwd, "./text.ts --out methods.ts");
  expect(output(cwd)).toBe("b");
  expect(read(cwd, "methods.ts")).toContain("assertSome(this: string): asserts this;");
  expect(read(cwd, "methods.ts")).toContain(
    "* Old. See {@link old}.\n     * @deprecated Use isA.\n",
  );
});

test("a package whose build for bundlers has only a default export is imported whole", () => {
  const files = {
    "index.d.ts": NAMED,
    "index.js": 'const text = { shout: (text) => text + "!" }; module.exports = text;',
    "index.mjs": 'export default { shout: (text) => text + "!" };',
  };
  const cwd = project({
    "main.ts": printing('"a".shout()'),
    ...packaged("text", files, { main: "index.js", module: "index.mjs" }),
  });
  wrap(cwd, "text --out methods.ts");
  expect(output(cwd)).toBe("a!");
});

test("of one of Node's own modules, what this Node lacks is left out", () => {
  const cwd = project({
    "main.ts": printing('"a/b.c".extname()'),
    "node.d.ts": `declare module "node:path" {
      export function extname(path: string): string; export function future(path: string): string; }`,
  });
  expect(wrap(cwd, "node:path --name Text --out methods.ts")).toContain(
    "future: it is in the typings",
  );
  expect(output(cwd)).toBe(".c");
});

test("a function that the library may replace is left out", () => {
  const cwd = project({
    "text.ts":
      "export const shout = (text: string): 1 => 1; export let say = (text: string): 1 => 1;",
  });
  expect(wrap(cwd, "./text.ts --out methods.ts")).toMatch(
    /String: shout\n.*\n {2}say: it is declared with let/,
  );
});

test("typings with export = for a build with named exports alone give named imports", () => {
  const cwd = project({
    "main.ts": printing('"a".shout()'),
    ...packaged("@types/text", {
      "index.d.ts": `declare namespace text { ${NAMED} } export = text;`,
    }),
    ...packaged(
      "text",
      { "index.js": 'export const shout = (text) => text + "!";' },
      { type: "module", main: "index.js" },
    ),
  });
  wrap(cwd, "text --out methods.ts");
  expect(output(cwd)).toBe("a!");
});

test("typeof the first parameter keeps its type, and that of a rest costs the function", () => {
  const cwd = project({
    "text.ts": `export const kept = <T>(list: T[]): { all: typeof list } => ({ all: list });
      export const pair = (...both: [text: string, count: number]): typeof both => both;`,
    "main.ts": printing("[1].kept().all[0].toFixed(1)"),
  });
  expect(wrap(cwd, "./text.ts --out methods.ts")).toContain("pair: one type stands for all");
  expect(output(cwd)).toBe("1.0");
});
