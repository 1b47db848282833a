// The plugins beside other plugins, and on files that are not code.
import { join } from "node:path";
import { attempt, node } from "../support/node";
import { projects } from "../support/project";

const project = projects("rollup", "vite", "webpack", "@rollup", "@babel");
const USING = `import { using } from "augmented"; import { Tieable } from "augmented/refinements/arrays/tie";
  using(Tieable); console.log([1, 2].tie?.("KNOT").join());`;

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

test("rollup's cache does not outlast a change to a refinement, and keeps what has not changed", () => {
  const cwd = project({
    "main.js":
      'import "./other.js"; import { using } from "augmented"; import { Mine } from "./mine.js"; using(Mine); console.log("".one, "".two);',
    "other.js": USING,
    "build.mjs": `import { rollup } from "rollup"; import augmented from "augmented/plugin/rollup"; import { rmSync, writeFileSync } from "node:fs";
      let cache; const transformed = [];
      const counting = { name: "counting", transform: (_, id) => void transformed.push(id.split("/").at(-1)) };
      for (const name of ["one", "two"]) {
        writeFileSync("mine.js", 'import { refinement } from "augmented"; export const Mine = refinement(String, { get ' + name + '() { return 1; } });');
        transformed.length = 0;
        const bundle = await rollup({ input: "main.js", plugins: [augmented(), counting], external: /^augmented/, cache });
        await bundle.write({ file: name + ".mjs" });
        cache = JSON.parse(JSON.stringify(bundle.cache));
      }
      console.log(transformed.sort().join());`,
  });
  expect(node(["build.mjs"], { cwd })).toBe("main.js,mine.js");
  expect(node(["two.mjs"], { cwd })).toBe("1,KNOT,2\nundefined 1");
});

const refining = (name) =>
  `import { refinement } from "augmented"; export const Mine = refinement(String, { get ${name}() { return 1; } });`;

test.each([
  [
    "while a file was being compiled",
    'export { Mine } from "./one.js";',
    'export { Mine } from "./two.js";',
    "resolveId",
    "one.js",
  ],
  ["in two steps, as the file was emptied first", "", refining("two"), "load", "mine.js"],
])("nor does it outlast a save that came %s", (_, before, after, hook, moment) => {
  const cwd = project({
    "main.js":
      'import { using } from "augmented"; import { Mine } from "./mine.js"; using(Mine); console.log("".one, "".two);',
    "mine.js": before,
    "one.js": refining("one"),
    "two.js": refining("two"),
    "build.mjs": `import { rollup } from "rollup"; import augmented from "augmented/plugin/rollup"; import { writeFileSync } from "node:fs";
      const saving = { name: "saving", ${hook}: (id) => void (id.endsWith("/${moment}") && writeFileSync("mine.js", ${JSON.stringify(after)})) };
      const build = (cache) => rollup({ input: "main.js", plugins: [augmented(), saving], external: /^augmented/, cache, logLevel: "silent" });
      await (await build((await build()).cache)).write({ file: "out.mjs" });`,
  });
  node(["build.mjs"], { cwd });
  expect(node(["out.mjs"], { cwd })).toBe("undefined 1");
});

test("a file whose import a plugin adds gets its own warnings, and none about that import", () => {
  const cwd = project({
    "main.js":
      'import { using } from "augmented"; using(Mine); console.log(["a"].map(({ one }) => one));',
    "mine.js": refining("one"),
    "build.mjs": `import { rollup } from "rollup"; import augmented from "augmented/plugin/rollup";
      const adding = { name: "adding", transform: (code, id) => id.endsWith("main.js") ? code + 'import { Mine } from "./mine.js";' : null };
      await rollup({ input: "main.js", plugins: [adding, augmented()], external: /^augmented/, onwarn: ({ plugin, message }) => plugin && console.log(message) });`,
  });
  expect(node(["build.mjs"], { cwd }).split("\n")).toEqual([
    expect.stringContaining('This pattern does not see the refined getter "one"'),
  ]);
});

test("vite's map has the right columns with only the output's option for one", () => {
  const source = `${USING}\n[1].tie(0).tie(0).forEach(() => { throw new Error("planned"); });`;
  const cwd = project({
    "main.js": source,
    "build.mjs": `import { build } from "vite"; import augmented from "augmented/plugin/vite";
      await build({ logLevel: "silent", plugins: [augmented()],
        build: { rollupOptions: { input: "main.js", output: { entryFileNames: "main.mjs", sourcemap: true } }, modulePreload: false } });`,
  });
  node(["build.mjs"], { cwd });
  const { stderr } = attempt(process.execPath, ["--enable-source-maps", "dist/main.mjs"], { cwd });
  expect(stderr.match(/ at .*(main\.js:\d+:\d+)/)[1]).toBe(
    `main.js:3:${source.split("\n")[2].indexOf("Error") + 1}`,
  );
});
