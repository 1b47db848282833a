// The plugins beside other plugins, and on files that are not code.
import augmented from "augmented/plugin/esbuild";
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, node } from "../support/node";
import { projects } from "../support/project";

const project = projects("rollup", "vite", "webpack", "@rollup", "@babel");
const USING = `import { using } from "augmented"; import { Tieable } from "augmented/refinements/arrays/tie";
  using(Tieable); console.log([1, 2].tie?.("KNOT").join());`;
const runCode = (code) => attempt(process.execPath, ["--input-type=module", "--eval", code]);

describe("esbuild", () => {
  const bundle = async (files, plugins) => {
    const absWorkingDir = project(files);
    const options = {
      absWorkingDir,
      entryPoints: ["main.js"],
      bundle: true,
      write: false,
      logLevel: "silent",
    };
    return (await build({ ...options, format: "esm", plugins })).outputFiles[0].text;
  };
  const replacing = () => ({
    name: "replacing",
    setup: (builder) =>
      builder.onLoad({ filter: /main\.js$/ }, ({ path }) => ({
        contents: readFileSync(path, "utf8").replace("KNOT", "0"),
      })),
  });
  const virtual = () => ({
    name: "virtual",
    setup(builder) {
      builder.onResolve({ filter: /^virtual\.js$/ }, ({ path }) => ({
        path,
        namespace: "virtual",
      }));
      builder.onLoad({ filter: /./, namespace: "virtual" }, () => ({
        contents: USING,
        resolveDir: __dirname,
      }));
    },
  });

  test("compiles what a later plugin loads or makes up", async () => {
    const code = await bundle({ "main.js": `import "virtual.js"; ${USING}` }, [
      augmented(),
      replacing(),
      virtual(),
    ]);
    expect(runCode(code).stdout).toBe("1,KNOT,2\n1,0,2\n");
  });

  test("says so when an earlier plugin has taken a file, and only then", async () => {
    await expect(bundle({ "main.js": USING }, [replacing(), augmented()])).rejects.toThrow(
      /main\.js was loaded by an earlier plugin.*first/,
    );
    expect(runCode(await bundle({ "main.js": USING }, [virtual(), augmented()])).stdout).toBe(
      "1,KNOT,2\n",
    );
  });

  test("leaves a file that is imported as text", async () => {
    const main = 'import text from "./using.js" with { type: "text" }; process.stdout.write(text);';
    expect(
      runCode(await bundle({ "main.js": main, "using.js": USING }, [augmented()])).stdout,
    ).toBe(USING);
  });

  test("an uncompiled using asks for a plugin only where there is none", async () => {
    const files = {
      "main.js": 'import { using } from "./barrel.js"; using([]);',
      "barrel.js": 'export * from "augmented";',
    };
    const env = { PATH: process.env.PATH };
    const errorOf = async (plugins) =>
      attempt(process.execPath, ["--input-type=module"], {
        env,
        input: await bundle(files, plugins),
      }).stderr.match(/^Error: .*/m)[0];
    expect(await errorOf([augmented()])).toMatch(/The compiler is set up/);
    expect(await errorOf([])).toMatch(/--import augmented\/register or, if this file was bundled/);
  });

  test("takes a shared list apart, so that its unused features stay out", async () => {
    const code = await bundle(
      {
        "list.js": `import { refinement } from "augmented"; import { Augmented } from "augmented/refinements/all";
          export const Mine = refinement(Array, { get last() { return this.at(-1); } }); export const List = [Augmented, Mine];`,
        "main.js":
          'import { using } from "augmented"; import { List } from "./list.js"; using(List); console.log([1, 2].tie(0).last);',
      },
      [augmented()],
    );
    expect([runCode(code).stdout, code.includes("Segmenter")]).toEqual(["2\n", false]);
  });
});

test("webpack leaves a file that is imported as text, and augmented/loader compiles the rest", () => {
  const cwd = project({
    "main.js": `import text from "./using.js?raw"; import "./using.js"; process.stdout.write(text);`,
    "using.js": USING,
    "build.cjs": `require("webpack")({ mode: "none", entry: "./main.js", module: { rules: [
      { resourceQuery: /raw/, type: "asset/source" }, { test: /\\.js$/, loader: "augmented/loader" }] } }, () => {});`,
  });
  node(["build.cjs"], { cwd });
  expect(node(["dist/main.js"], { cwd })).toBe(`1,KNOT,2\n${USING}`);
});

test.each([
  ["lowers syntax", `(code) => code.replace("[1, 2].tie?.(", "[].tie.call([1, 2], ")`],
  ["puts its own text in place", `(_, id) => readFileSync(id, "utf8")`],
])("in rollup its place beside a plugin that %s does not matter", (_, transform) => {
  const cwd = project({
    "main.js": USING,
    "build.mjs": `import { rollup } from "rollup"; import augmented from "augmented/plugin/rollup"; import { readFileSync } from "node:fs";
      const other = { name: "other", transform: ${transform} };
      for (const plugins of [[other, augmented()], [augmented(), other]]) {
        const bundle = await rollup({ input: "main.js", plugins, external: /^augmented/ });
        await bundle.write({ file: "out" + plugins.indexOf(other) + ".mjs" });
      }`,
  });
  node(["build.mjs"], { cwd });
  expect([0, 1].map((n) => node([`out${n}.mjs`], { cwd }))).toEqual(["1,KNOT,2", "1,KNOT,2"]);
});

test("vite parses each file once, and follows its own aliases", () => {
  const names = ["a", "b", "c"];
  const cwd = project({
    "list.js":
      'import { refinement } from "augmented"; export const List = [refinement(Array, { get last() { return this.at(-1); } })];',
    ...Object.fromEntries(
      names.map((name) => [
        `${name}.js`,
        `import { using } from "augmented"; import { List } from "shared"; using(List); console.log(["${name}"].last);`,
      ]),
    ),
    "main.js": names.map((name) => `import "./${name}.js";`).join(""),
    "build.mjs": `import { build } from "vite"; import augmented from "augmented/plugin/vite"; import { createRequire } from "node:module";
      const require = createRequire(import.meta.url), path = require.resolve("augmented").replace(/cjs.entries.*/, "vendor/parser.cjs");
      const { parse } = require(path); let count = 0;
      require.cache[path].exports = { parse: (text, options) => (text.includes("List") && count++, parse(text, options)) };
      await build({ logLevel: "silent", plugins: [augmented()], resolve: { alias: { shared: process.cwd() + "/list.js" } },
        build: { rollupOptions: { input: "main.js", output: { entryFileNames: "main.mjs" } }, modulePreload: false } });
      console.log(count);`,
  });
  expect(node(["build.mjs"], { cwd })).toBe("4");
  expect(node([join("dist", "main.mjs")], { cwd })).toBe("a\nb\nc");
});
