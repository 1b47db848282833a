import {
  chmodSync,
  cpSync,
  existsSync,
  linkSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { augmented } from "../support/command";
import { node, root, writeFiles } from "../support/node";
import { projects } from "../support/project";
import { expectReport } from "../support/report";
import { contentOf } from "./interrupting";

const project = projects();
const { version } = require("augmented/package.json");
const USING = 'import { using } from "augmented";\nusing([]);\n';

test.each([
  ["esnext", "module", "--sourceMap"],
  ["commonjs", "commonjs", "--inlineSourceMap"],
])(
  "compile works on tsc's %s output (%s, %s), and a second run changes nothing",
  (module, type, map) => {
    const cwd = project({ "dist/package.json": JSON.stringify({ type }) });
    cpSync(join(__dirname, "fixtures/app"), join(cwd, "src"), { recursive: true });
    const flags = `--module ${module} --moduleResolution bundler --target es2022 --noCheck --outDir dist ${map}`;
    node([require.resolve("typescript/bin/tsc"), ...flags.split(" "), "src/main.ts"], { cwd });
    chmodSync(join(cwd, "dist/report.js"), 0o755);

    expect(augmented(cwd, "compile", "dist")).toMatchObject({
      status: 0,
      stdout: "Compiled 2 files in dist.\n",
    });
    expectReport(node(["--enable-source-maps", "dist/main.js"], { cwd }));
    expect(statSync(join(cwd, "dist/report.js")).mode & 0o777).toBe(0o755);
    const once = contentOf(join(cwd, "dist"));
    expect(augmented(cwd, "compile", "dist").stdout).toBe("Compiled 0 files in dist.\n");
    expect(contentOf(join(cwd, "dist"))).toEqual(once);
  },
);

test.each([
  [["compile", "nowhere"], {}, "there is no folder nowhere"],
  [["compile", "dist/a.js"], {}, "dist/a.js is not a folder"],
  [["compile"], {}, "compile takes one folder"],
  [["compile", "dist"], { "dist/z.js": `${USING}let = = 1;` }, "z.js:3:"],
  [["compile", "dist"], { "dist/z.js": USING, "dist/z.js.map": "{" }, "z.js.map is no source map"],
  [
    ["compile", "dist"],
    { "dist/z.js": Buffer.from(`${USING}"grüße";`, "latin1") },
    "z.js is not in UTF-8",
  ],
  [
    ["compile", "dist"],
    { "dist/z.js": Buffer.from(`\uFEFF${USING}`, "utf16le") },
    "z.js is not in UTF-8",
  ],
  [["build"], {}, 'there is no command "build"'],
  [
    ["compile", "dist"],
    { "dist/z.js": Buffer.from(`\uFEFF${USING}`, "utf16le").swap16() },
    "z.js is not in UTF-8",
  ],
  [["--fast"], {}, "there is no flag --fast"],
  [["compile", "dist", "--fix", "-p", "."], {}, "compile does not take --fix or -p"],
  [["check", "--watch"], {}, "check does not take --watch"],
  [["compile", "dist", "--out"], {}, "--out"],
  [["compile", "dist", "--watch"], {}, "--watch needs --out"],
  [["compile", "nowhere", "--out", "out", "--watch"], {}, "there is no folder nowhere"],
  [["compile", "dist", "--out", "dist"], {}, "--out takes a folder beside dist"],
  [["compile", "dist", "--out", "dist/in"], {}, "--out takes a folder beside dist"],
  [["compile", "dist", "--out", "."], {}, "--out takes a folder beside dist"],
  [["compile", "dist", "--out", "package.json"], {}, "package.json is not a folder"],
  [
    ["compile", "dist", "--out", "src"],
    { "src/a.js": "mine" },
    "src has files that this command did not write",
  ],
  [
    ["compile", "dist", "--out", "out"],
    { "out/.augmented-files": "", "out/a.js": "mine" },
    "out/a.js is in the way",
  ],
  [
    ["compile", "dist", "--out", "out"],
    {
      "dist/b.js": 'import { using } from "./c.js"; using([]);',
      "dist/c.js": 'export * from "augmented";',
    },
    'using is imported from "./c.js"',
  ],
  [
    ["compile", "dist"],
    {
      "dist/b.cjs": 'const c_1 = require("./c.cjs"); (0, c_1.using)([]);',
      "dist/c.cjs": '__exportStar(require("augmented"), exports);',
    },
    'using is imported from "./c.cjs"',
  ],
  [
    ["compile", "dist"],
    {
      "dist/b.js": 'import { using as use } from "./c.js"; use([]);',
      "dist/c.js": 'export * from "augmented";',
    },
    'using is imported from "./c.js"',
  ],
  [["check", "dist/a.js"], {}, "-p tsconfig.json"],
  [["compile", "dist", "--out", "out"], { "dist/z.ts": `${USING}let = = 1;` }, "z.ts:3:"],
])("%j (row %#) names the cause, and writes nothing", (args, files, cause) => {
  const cwd = project({ "dist/a.js": USING, ...files });
  const before = contentOf(cwd);
  const { status, stderr } = augmented(cwd, ...args);
  expect([status, stderr.trim().split("\n")]).toEqual([1, [expect.stringContaining(cause)]]);
  expect(contentOf(cwd)).toEqual(before);
});

const TIES = `import { using } from "augmented"; import { Tieable } from "augmented/refinements/arrays/tie";
  using(Tieable); console.log([1, 2].tie(0).join(""));`;

function linked() {
  const cwd = project({
    "dist/own.mjs": TIES,
    "lib/one.mjs": TIES,
    "more/two.mjs": TIES,
    "beside.mjs": TIES,
    "node_modules/theirs/three.mjs": TIES,
  });
  const links = {
    "dist/again.mjs": "own.mjs",
    "dist/one.mjs": "../lib/one.mjs",
    "dist/more": "../more",
    "more/back": "../dist",
    "dist/up": "..",
    "dist/theirs": "../node_modules/theirs",
    "dist/loop.js": "loop.js",
    "dist/nowhere.js": "gone.js",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  return cwd;
}

test.each([
  [[], "in dist", "dist"],
  [["--out", "out"], "into out", "out"],
])("compile %j follows links, to each file once", (flags, where, folder) => {
  const cwd = linked();
  expect(augmented(cwd, "compile", "dist", ...flags).stdout).toBe(`Compiled 3 files ${where}.\n`);
  for (const file of ["again.mjs", "one.mjs", "more/two.mjs", "more/back/own.mjs"])
    expect(node([join(folder, file)], { cwd })).toBe("102");
  expect(contentOf(cwd)).toMatchObject({
    "beside.mjs": TIES,
    "node_modules/theirs/three.mjs": TIES,
  });
});

test.each([["--sourceMap"], ["--inlineSourceMap"]])(
  "with %s, a warning has its place in the source, whatever the names hold",
  (map) => {
    const name = "C# 100%/caf%41 é?/a#%20b";
    const source =
      'import { using } from "augmented";\ntype T = 1;\nusing(JSON.parse("[]"));\n[].at(0);';
    const cwd = join(project({ [`%41 #?é/src/${name}.ts`]: source }), "%41 #?é");
    const flags = `--noCheck --module esnext --rootDir src --outDir dist ${map}`.split(" ");
    node([require.resolve("typescript/bin/tsc"), ...flags, `src/${name}.ts`], { cwd });
    const before = contentOf(join(cwd, "dist"));
    expect(augmented(cwd, "compile", "dist").stderr).toContain(`warning: src/${name}.ts:3:`);
    const file = map === "--sourceMap" ? `${name}.js.map` : `${name}.js`;
    const mapIn = (text) =>
      JSON.parse(text.startsWith("{") ? text : atob(text.split("base64,")[1]));
    const [earlier, later] = [before, contentOf(join(cwd, "dist"))].map((all) => mapIn(all[file]));
    expect(later.sources).toEqual(earlier.sources);
    expect(later.mappings).not.toBe(earlier.mappings);
  },
);

test("--out leaves the folder as it is, and makes a copy with maps that lead to the source", () => {
  const cwd = project({});
  cpSync(join(__dirname, "fixtures/app"), join(cwd, "src"), { recursive: true });
  const flags =
    "--module nodenext --target es2022 --noCheck --outDir build --sourceMap src/main.ts";
  node([require.resolve("typescript/bin/tsc"), ...flags.split(" ")], { cwd });
  const before = contentOf(join(cwd, "build"));
  expect(augmented(cwd, "compile", "build", "--out", "dist").stdout).toBe(
    "Compiled 2 files into dist.\n",
  );
  expectReport(node(["--enable-source-maps", "dist/main.js"], { cwd }));
  expect(contentOf(join(cwd, "build"))).toEqual(before);
});

test("--out touches only what differs, and removes only what it has written", () => {
  const cwd = project({ "src/a.mts": TIES, "src/old/b.css": "b", "src/c": "c", "src/d/e": "e" });
  const compile = () => expect(augmented(cwd, "compile", "src", "--out", "out").stderr).toBe("");
  compile();
  const { mtimeMs } = statSync(join(cwd, "out/a.mts"));
  for (const name of ["old", "c", "d"]) rmSync(join(cwd, "src", name), { recursive: true });
  writeFiles(cwd, { "out/mine.txt": "mine", "src/c/f": "f", "src/d": "d" });
  compile();
  expect(contentOf(join(cwd, "out"))).toEqual({
    ".augmented-files": expect.any(String),
    "a.mts": expect.stringContaining("augmented/runtime"),
    "c/f": "f",
    d: "d",
    "mine.txt": "mine",
  });
  expect([statSync(join(cwd, "out/a.mts")).mtimeMs, existsSync(join(cwd, "out/old"))]).toEqual([
    mtimeMs,
    false,
  ]);
  expect(readFileSync(join(cwd, "src/a.mts"), "utf8")).toBe(TIES);
});

test("--help and --version", () => {
  expect(augmented(root, "--help").stdout).toContain("augmented compile <folder>");
  expect(augmented(root, "--version").stdout).toBe(`${version}\n`);
});

test("--out does not write through a hard link to the source", () => {
  const cwd = project({ "src/a.mjs": TIES, "out/.augmented-files": '"a.mjs"' });
  linkSync(join(cwd, "src/a.mjs"), join(cwd, "out/a.mjs"));
  augmented(cwd, "compile", "src", "--out", "out");
  expect([contentOf(cwd)["src/a.mjs"], node(["out/a.mjs"], { cwd })]).toEqual([TIES, "102"]);
});

test("a folder of TypeScript gets a hint", () => {
  expect(augmented(project({ "src/a.ts": TIES }), "compile", "src").stderr).toContain("use --out");
});
