import fc from "fast-check";
import { realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compile } from "augmented/compiler";
import ts from "typescript";
import { resolveImport } from "../../dist/modules/src/tools/shared/resolve.js";
import { attachedMap } from "../../dist/modules/src/tools/shared/source-maps.js";
import { parseLoosely } from "../../dist/modules/src/tools/shared/tsconfig.js";
import { attempt, writeFiles } from "../support/node";
import { projects } from "../support/project";

const project = projects();
const ODD = "C# 100% %41?é";
/** Every project here is in a folder whose name means something in a URL. */
const inOddFolder = (files) => writeFiles(join(realpathSync(project({})), ODD), files);
const json = JSON.stringify;
const to = (folder, more = {}) =>
  json({ compilerOptions: { paths: { "@/*": [`${folder}/*`] } }, ...more });
const solution = (...paths) => json({ files: [], references: paths.map((path) => ({ path })) });
const SOURCES = { "right/r.ts": "", "wrong/r.ts": "", "src/main.ts": "" };
const SAVED = {
  "with a BOM": (text) => `\uFEFF${text}`,
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "in UTF-16 LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "in UTF-16 BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "in UTF-16 with no BOM": (text) => Buffer.from(text, "utf16le"),
};
const WORDS = `// ü\nimport { refinement } from "augmented";
export const Words = refinement(String, { get initial() { return this[0]; } });\n`;
const usingFrom = (
  specifier,
) => `import { using } from "augmented"; import { Words } from "${specifier}";
using(Words); console.log("abc".initial);`;

test.each(
  Object.entries({
    "a referenced project": {
      "tsconfig.json": solution("./tsconfig.node.json", "./tsconfig.app.json"),
      "tsconfig.node.json": to("./wrong", { include: ["vite.config.ts", "src/*.spec.ts"] }),
      "tsconfig.app.json": to("./right", { include: ["src/**/*.ts"] }),
    },
    "the project that does not exclude the file": {
      "tsconfig.json": solution("./a.json", "./b.json"),
      "a.json": to("./wrong", { exclude: ["**/m?in.ts"] }),
      "b.json": to("./right", { files: ["src\\main.ts"] }),
    },
    "a reference of a reference, in a circle": {
      "tsconfig.json": solution("./configs"),
      "configs/tsconfig.json": solution("..", "./app.json"),
      "configs/app.json": to("../right", { include: ["../src"] }),
    },
    "the project whose output it is": {
      "tsconfig.json": solution("./a.json", "./b.json"),
      "a.json": to("./wrong", { include: ["wrong"] }),
      "b.json": json({ extends: "./base", include: ["right"], compilerOptions: { outDir: "src" } }),
      "base.json": to("./right"),
    },
    "a project that only imports the file": {
      "tsconfig.json": solution("./a.json"),
      "a.json": to("./right", { files: ["entry.ts"] }),
    },
    "the last of several bases": {
      "tsconfig.json": json({ extends: ["./a.json", "./configs/b"] }),
      "a.json": to("./wrong"),
      "configs/b.json": to("../right"),
    },
    "a base in a package, with ${configDir}": {
      "tsconfig.json": json({ extends: "@acme/config" }),
      "node_modules/@acme/config/tsconfig.json": to("${configDir}/right"),
    },
    "a base, under another baseUrl": {
      "tsconfig.json": json({ extends: "./configs/a.json", compilerOptions: { baseUrl: "right" } }),
      "configs/a.json": to("."),
    },
    "a config whose base is missing": { "tsconfig.json": to("./right", { extends: "./gone" }) },
    "a jsconfig.json": { "jsconfig.json": to("./right") },
  }),
)("paths are taken from %s", (_, configs) => {
  const cwd = inOddFolder({ ...SOURCES, ...configs });
  expect(resolveImport("@/r.js", join(cwd, "src/main.ts"))).toBe(join(cwd, "right/r.ts"));
});

test("paths and baseUrl lead where they do for TypeScript", () => {
  const files = ["a/x.ts", "a/b/x.ts", "b/x.ts", "b/b/index.ts", "x.ts", "node_modules/x/index.ts"];
  const cwd = inOddFolder(Object.fromEntries(files.map((name) => [name, ""])));
  const targets = fc.array(fc.constantFrom("./a/*", "./b/*", "./*/x", "./*"), { maxLength: 2 });
  const paths = fc.dictionary(fc.constantFrom("*", "@/*", "@/b/*", "*/x", "@/*x"), targets);
  const exact = fc.constantFrom({}, { "@/x": ["./b/x.ts"] });
  let found = 0;
  fc.assert(
    fc.property(paths, exact, fc.constantFrom(undefined, ".", "a"), (some, more, baseUrl) => {
      const config = json({
        compilerOptions: { paths: { ...some, ...more }, baseUrl, module: "preserve" },
      });
      writeFiles(cwd, { "tsconfig.json": config });
      const { options } = ts.parseJsonConfigFileContent(JSON.parse(config), ts.sys, cwd);
      for (const specifier of ["x", "@/b/x", "@/b", "b/x", "@/x"]) {
        const asked = [specifier, join(cwd, "main.ts")];
        const theirs = ts.resolveModuleName(...asked, options, ts.sys).resolvedModule
          ?.resolvedFileName;
        // Where a pattern fits and fails, we still try baseUrl, as bundlers do.
        if (!theirs || (baseUrl && theirs.includes("node_modules"))) continue;
        found++;
        expect([specifier, resolveImport(...asked)]).toEqual([specifier, theirs]);
      }
    }),
  );
  expect(found).toBeGreaterThan(100);
});

test.each(Object.entries(SAVED))("a tsconfig and a refinement %s are understood", (_, saved) => {
  const config =
    '// "a\n{ /* b */ "compilerOptions": {\n"paths": { "@/*": ["./x/*",], }, // c\n}, }';
  const cwd = inOddFolder({ "tsconfig.json": saved(config), "x/r.ts": saved(WORDS) });
  expect(compile(usingFrom("@/r"), join(cwd, "main.ts"))).toMatchObject({
    warnings: [],
    dependencies: [join(cwd, "x/r.ts"), join(cwd, "tsconfig.json")],
  });
});

test("the configs behind an alias are dependencies, and a relative import has none", () => {
  const cwd = inOddFolder({
    "tsconfig.json": '{ "extends": "./base/a" }',
    "base/a.json": to("../x"),
    "x/r.ts": WORDS,
  });
  const readFor = (specifier) => compile(usingFrom(specifier), join(cwd, "main.ts")).dependencies;
  const inFolder = (...names) => names.map((name) => join(cwd, name));
  expect(readFor("@/r")).toEqual(inFolder("x/r.ts", "tsconfig.json", "base/a.json"));
  expect(readFor("./x/r")).toEqual(inFolder("x/r.ts"));
});

test("comments and trailing commas change no value", () => {
  const texts = fc.string({ unit: fc.constantFrom(...'/*"\\,]} a') });
  fc.assert(
    fc.property(fc.dictionary(texts, fc.array(texts, { minLength: 1 })), (value) => {
      const text = json(value, null, 1)
        .replaceAll("\n ]", ",\n ]")
        .replaceAll("\n", ' /* " */ // " /*\n');
      expect(json(parseLoosely(text))).toBe(json(value));
    }),
  );
});

test.each(['"\\', "/* ", ", ", " "])("a million times %j is refused, in linear time", (piece) => {
  expect(() => parseLoosely(`{${piece.repeat(1e6)}`)).toThrow(/JSON/);
});

test("an edit to a config, or to its base, is seen at once", () => {
  const cwd = inOddFolder({
    ...SOURCES,
    "tsconfig.json": '{ "extends": "./a" }',
    "a.json": to("./wrong"),
  });
  const resolved = () => resolveImport("@/r", join(cwd, "src/main.ts"));
  expect(resolved()).toBe(join(cwd, "wrong/r.ts"));
  writeFiles(cwd, { "a.json": to("./right") });
  expect(resolved()).toBe(join(cwd, "right/r.ts"));
  writeFiles(cwd, { "src/tsconfig.json": "" });
  expect(resolved()).toBe(undefined);
});

test.each([
  ["{ oops", /tsconfig\.json is not valid JSON/],
  ['{ "extends": "./gone" }', /tsconfig\.json extends "\.\/gone", which is not there/],
  ['{ "extends": "./tsconfig.json" }', /tsconfig\.json extends itself/],
  [solution("./gone.json"), /gone\.json cannot be read/],
])("the config %s is named once, and only when an import fails", (config, cause) => {
  const cwd = inOddFolder({ ...SOURCES, "tsconfig.json": config });
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const resolve = (specifier) => resolveImport(specifier, join(cwd, "main.ts"));
  for (const specifier of ["augmented", "./right/r", "./gone", "node:fs"]) resolve(specifier);
  expect(warn.mock.calls).toEqual([]);
  for (const specifier of ["@/r", "@/s"]) resolve(specifier);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(cause)]]);
  warn.mockRestore();
});

test.each([
  ["./r.js?fresh", "r.ts"],
  ["./r.js#part", "r.ts"],
  [`./${ODD}/r.js`, `${ODD}/r.ts`],
  [`./${encodeURIComponent(ODD)}/r.js?fresh`, `${ODD}/r.ts`],
  ["#r", "r.ts"],
  ["theirs/r", "node_modules/theirs/lib/r.js"],
])("%s leads to %s", (specifier, file) => {
  const cwd = inOddFolder({
    [file]: "",
    "package.json": json({ imports: { "#r": "./r.ts" } }),
    "node_modules/theirs/package.json": json({ exports: { "./*": "./lib/*.js" } }),
  });
  expect(resolveImport(specifier, join(cwd, "main.ts"))).toBe(join(cwd, file));
  expect(resolveImport(pathToFileURL(join(cwd, file)).href, join(cwd, "main.ts"))).toBe(
    join(cwd, file),
  );
});

test("links are followed: to the importer, to its project and to the file", () => {
  const cwd = inOddFolder({
    ...SOURCES,
    "tsconfig.json": solution("./a.json"),
    "a.json": to("./link", { include: ["src"] }),
  });
  const outside = project({});
  symlinkSync("right", join(cwd, "link"));
  symlinkSync(cwd, join(outside, "app"));
  symlinkSync(join(cwd, "src/main.ts"), join(outside, "main.ts"));
  for (const importer of ["app/src/main.ts", "main.ts"])
    for (const specifier of ["@/r", "../link/r.js"])
      expect(resolveImport(specifier, join(outside, importer))).toBe(join(cwd, "right/r.ts"));
});

test.each([
  ["as they are", (path) => path],
  ["as tsc escapes them", encodeURI],
  ["as URLs", (path) => path.split("/").map(encodeURIComponent).join("/")],
])("a map and its sources are found with their names %s", (_, spell) => {
  const map = { version: 3, sourceRoot: "../src", sources: [spell(`${ODD}/a.ts`)], mappings: "" };
  const cwd = inOddFolder({ [`maps/${ODD}.map`]: `\uFEFF${json(map)}`, [`src/${ODD}/a.ts`]: "" });
  const code = `a;\r\n//# sourceMappingURL=${spell(`maps/${ODD}.map`)}\r\n`;
  const { sources } = attachedMap(code, join(cwd, "a.js"));
  expect(sources.map((url) => fileURLToPath(url))).toEqual([join(cwd, `src/${ODD}/a.ts`)]);
});

test("register knows the names behind a query", () => {
  const cwd = inOddFolder({ "r.mjs": WORDS, "main.mjs": usingFrom("./r.mjs?fresh") });
  const result = attempt(process.execPath, ["--import", "augmented/register", "main.mjs"], { cwd });
  expect(result).toEqual({ status: 0, stdout: "a\n", stderr: "" });
});
