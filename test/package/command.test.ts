import { chmodSync, cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { augmented } from "../support/command";
import { node, root } from "../support/node";
import { projects } from "../support/project";
import { expectReport } from "../support/report";

const project = projects();
const { version } = require("augmented/package.json");
const contentOf = (folder) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "latin1")]);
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
  [["--fast"], {}, "--fast"],
])("%j (row %#) names the cause, and writes nothing", (args, files, cause) => {
  const cwd = project({ "dist/a.js": USING, ...files });
  const before = contentOf(join(cwd, "dist"));
  const { status, stderr } = augmented(cwd, ...args);
  expect([status, stderr.trim().split("\n")]).toEqual([1, [expect.stringContaining(cause)]]);
  expect(contentOf(join(cwd, "dist"))).toEqual(before);
});

test("--help and --version", () => {
  expect(augmented(root, "--help").stdout).toContain("augmented compile <folder>");
  expect(augmented(root, "--version").stdout).toBe(`${version}\n`);
});
