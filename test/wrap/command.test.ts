import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tsconfig } from "../checker/project";
import { augmented } from "../support/command";
import { writeFiles } from "../support/node";
import { contentsOf, output, packaged, printing, read, wrap, wrapProjects } from "./project";

const project = wrapProjects();
const withPrettier = wrapProjects("prettier");
const TEXT = `export const shout = (text: string): string => text + "!";
export const hush = (text: string): string => text.toLowerCase();
export const LIMIT = 3;
export type Kind = string;`;
const TYPED = { "index.d.ts": "export function shout(text: string): string;" };

describe("bad input names its cause, and nothing is written", () => {
  let cwd, before;
  beforeAll(() => {
    cwd = project({
      "text.ts": TEXT,
      "constants.ts": "export const now = () => 0;",
      "plain.js": "export const shout = (text) => text;",
      "mine.ts": "export const mine = 1;",
      "empty.ts": "",
      "half.ts": `${TEXT}\nexport const pad = (text: string, width: ) => text;`,
      "barrel.ts": 'export * from "./half.js";',
      "quoting.ts": 'export {};\n// Written by `augmented wrap` for "./text.ts".\n',
      "folder.ts/inner.ts": "",
      "broken/tsconfig.json": "{ nope",
      "common/package.json": '{ "type": "commonjs" }',
      "common/tsconfig.json": tsconfig({ verbatimModuleSyntax: true }),
      ...packaged("untyped", { "index.js": "exports.shout = (text) => text;" }),
      ...packaged("deep", { "text.js": "", "text.d.ts": TYPED["index.d.ts"] }),
      ...packaged("@types/ghost", TYPED),
      ...packaged("closed", { ...TYPED, "index.js": "" }, { exports: "./index.js" }),
    });
    wrap(cwd, "closed --out closed.ts");
    before = contentsOf(cwd);
  });

  test.each([
    ["absent --out a/b.ts", "absent is not installed. Run: npm install absent"],
    ["@acme/absent/deep --out a.ts", "@acme/absent is not installed"],
    ["ghost --out a.ts", "ghost is not installed"],
    ["closed/inner --out a.ts", '"closed/inner" is not a module that it exports'],
    [
      "untyped --out a.ts",
      "untyped has no typings that this project can see. Try: npm install -D @types/untyped",
    ],
    [
      "./plain.js --out a.ts",
      './plain.js has no typings, or exports nothing. For JavaScript, set "allowJs"',
    ],
    ["deep/text --out a.ts", "Write deep/text.js, or try"],
    ["#absent --out a.ts", 'TypeScript cannot find #absent. Check "imports"'],
    ["./absent.ts --out a.ts", "there is no module at ./absent.ts"],
    ["./half.ts --out a.ts", "half.ts:5 has a syntax error: Type expected."],
    ["./barrel.ts --out a.ts", "half.ts:5 has a syntax error"],
    ["./text.ts shout nope --out a.ts", './text.ts does not export "nope".'],
    ["./text.ts --except nope --out a.ts", './text.ts does not export "nope".'],
    ["./text.ts Shout --out a.ts", 'does not export "Shout". It has "shout".'],
    ["./text.ts LIMIT --out a.ts", '"LIMIT" of ./text.ts is not a function'],
    ["./text.ts Kind --out a.ts", '"Kind" of ./text.ts is not a function'],
    ["./text.ts Text.shout --out a.ts", "Text is not one of Array, String"],
    ["./text.ts Date.shout --out a.ts", "shout: its first parameter takes no Date"],
    ["./constants.ts --out a.ts", "nothing was written.\nLeft out:\n  now: it has no parameter"],
    ["./text.ts --out mine.ts", "mine.ts was not written by augmented wrap"],
    ["./text.ts --out text.ts", "text.ts was not written by augmented wrap"],
    ["./text.ts --out empty.ts", "empty.ts was not written by augmented wrap"],
    ["./text.ts --out quoting.ts", "quoting.ts was not written by augmented wrap"],
    ["./text.ts --out closed.ts", 'closed.ts wraps "closed", and is left as it is'],
    ["./text.ts --out folder.ts", "folder.ts is a folder"],
    ["./text.ts --out mine.ts/a.ts", "mine.ts is not a folder"],
    ["./text.ts --out a.js", "--out takes a TypeScript source file"],
    ["./text.ts --out a.d.ts", "--out takes a TypeScript source file"],
    ["./text.ts", "wrap needs the file to write"],
    ["--out a.ts", "wrap takes a library"],
    [
      "./text.ts --out a.ts --name my-text",
      '--name takes a name for a constant, such as Dates, not "my-text"',
    ],
    ["./text.ts --out a.ts --name String", "--name cannot be String"],
    ["./text.ts --out a.ts --fix", "wrap does not take --fix"],
    ["./text.ts --out a.ts -p nowhere.json", "there is no nowhere.json"],
    [
      "closed --out common/a.ts",
      "augmented: the file would not compile in this project: ECMAScript",
    ],
    ["./text.ts --out broken/a.ts", "tsconfig.json: "],
  ])("wrap %s", (line, message) => {
    const result = augmented(cwd, "wrap", ...line.split(" "));
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
    expect(contentsOf(cwd)).toEqual(before);
  });
});

describe("a second run", () => {
  test("writes the same file, in whatever order and folder it is asked", () => {
    const cwd = project({ "src/text.ts": TEXT });
    wrap(cwd, "./src/text.ts shout hush --out src/deep/methods.ts");
    const first = read(cwd, "src/deep/methods.ts");
    appendFileSync(join(cwd, "src/deep/methods.ts"), "an edit (");
    wrap(join(cwd, "src"), "./text.js hush shout hush --out deep/methods.ts");
    expect(read(cwd, "src/deep/methods.ts")).toBe(first);
    // The file's own third line is the command.
    wrap(cwd, first.split("\n")[2].replace("// npx augmented wrap ", ""));
    expect(read(cwd, "src/deep/methods.ts")).toBe(first);
  });

  test("warns once the module has come to import the file", () => {
    const cwd = project({ "text.ts": `import "./label.js"; ${TEXT}`, "label.ts": "export {};" });
    expect(wrap(cwd, "./text.ts --out methods.ts")).not.toContain("Warning");
    writeFiles(cwd, { "label.ts": 'import "./methods.js";' });
    expect(wrap(cwd, "./text.ts --out methods.ts")).toContain(
      "Warning: ./text.ts and methods.ts import each other",
    );
  });

  test("follows the library, and keeps a licence above the first line", () => {
    const cwd = project({ "text.ts": TEXT });
    wrap(cwd, "./text.ts --out methods.ts");
    writeFiles(cwd, {
      "methods.ts": `/* Licence */\n\n${read(cwd, "methods.ts")}`,
      "text.ts": TEXT.replace("hush", "whisper"),
    });
    wrap(cwd, "./text.ts --out methods.ts");
    expect(read(cwd, "methods.ts")).toMatch(/^\/\* Licence \*\/\n\n\/\/ Written[^]*whisper\(this/);
    expect(read(cwd, "methods.ts")).not.toContain("hush");
  });

  test.each([
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("keeps %s, and reads a module and a config that have it", (_, saved) => {
    const text = `/**\n * Makes it loud,\n * très.\n */\n${TEXT}`;
    const cwd = project({ "text.ts": text });
    wrap(cwd, "./text.ts --out methods.ts");
    const expected = saved(read(cwd, "methods.ts"));
    for (const file of ["text.ts", "tsconfig.json", "methods.ts"])
      writeFileSync(join(cwd, file), saved(read(cwd, file).replace("hush: ", "edited: ")));
    wrap(cwd, "./text.ts --out methods.ts");
    expect(readFileSync(join(cwd, "methods.ts"))).toEqual(expected);
  });
});

describe("the project", () => {
  test("may have no tsconfig.json", () => {
    const cwd = project({ "text.ts": TEXT });
    rmSync(join(cwd, "tsconfig.json"));
    expect(wrap(cwd, "./text.ts --out methods.ts")).toContain("String: hush, shout");
  });

  test("is the referenced one that has the file's neighbours, with its paths", () => {
    const cwd = project({
      "tsconfig.json": JSON.stringify({
        files: [],
        references: [{ path: "node.json" }, { path: "app.json" }],
      }),
      "node.json": tsconfig({}, { include: ["vite.config.ts"] }),
      "app.json": tsconfig(
        { module: "preserve", paths: { "@/*": ["./src/*"] } },
        { include: ["src"] },
      ),
      "vite.config.ts": "",
      "src/text.ts": TEXT,
    });
    wrap(cwd, "@/text shout --out src/lib/methods.ts");
    expect(read(cwd, "src/lib/methods.ts")).toContain('import { shout } from "@/text";');
  });

  test("may have imports that lead to a build which is not there yet", () => {
    const cwd = project(
      {
        "package.json": JSON.stringify({ type: "module", imports: { "#lib/*": "./dist/*" } }),
        "src/text.ts": TEXT,
      },
      { rootDir: "src", outDir: "dist" },
    );
    wrap(cwd, "#lib/text.js shout --out src/methods.ts");
    expect(read(cwd, "src/methods.ts")).toContain('import { shout } from "#lib/text.js";');
  });

  test("may be JavaScript with JSDoc", () => {
    const cwd = project(
      {
        "text.js":
          "/** @param {string} text @param {number} [times] */ export const again = (text, times = 2) => text.repeat(times);",
        "main.ts": printing('"a".again().toUpperCase()'),
      },
      { allowJs: true },
    );
    wrap(cwd, "./text.js --out methods.ts");
    expect(output(cwd)).toBe("AA");
  });
});

test("a project with Prettier gets the file in its style", () => {
  const cwd = withPrettier({
    "text.ts": TEXT,
    ".prettierrc": '{ "semi": false, "singleQuote": true }',
  });
  wrap(cwd, "./text.ts --out methods.ts");
  expect(read(cwd, "methods.ts")).toContain("import { hush, shout } from './text.js'\n");
});

test("none of the library's code runs", () => {
  const cwd = project(
    packaged("eager", {
      ...TYPED,
      "index.js": 'require("fs").writeFileSync("ran", ""); exports.shout = String;',
    }),
  );
  expect([wrap(cwd, "eager --out a.ts"), existsSync(join(cwd, "ran"))]).toEqual([
    expect.stringContaining("String: shout"),
    false,
  ]);
});

test.each([
  ["@acme/text-tools", "TextTools"],
  ["math", "MathMethods"],
  ["3d", "Library3d"],
])("the export for %s is %s", (name, expected) => {
  const cwd = project(packaged(name, { ...TYPED, "index.js": "" }));
  expect(wrap(cwd, `${name} --out a.ts`)).toContain(`It exports ${expected},`);
});
