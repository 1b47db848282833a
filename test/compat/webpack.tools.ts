// webpack's and rspack's own commands, with each loader for TypeScript, in this major and the last.
import { documented } from "../support/docs";
import { editLoop, MAIN, running } from "./edit-loop";
import { HEADER, shown, texts, USING, visit } from "./pages";
import { scratch } from "./support";
import { app, NODE_24, shell, tsconfig } from "./toolchain";

const DOCUMENTED = documented("webpack.config.cjs")["webpack.config.cjs"];
const TRANSPILING = '{ loader: "ts-loader", options: { transpileOnly: true } }';
const BABEL =
  '{ loader: "babel-loader", options: { presets: ["@babel/preset-typescript"], cacheDirectory: __dirname + "/cache/babel" } }';
const CACHES = {
  webpack:
    'cache: { type: "filesystem", cacheDirectory: require("node:path").resolve("cache"), idleTimeout: 0, idleTimeoutForInitialStore: 0 }',
  rspack: 'cache: { type: "persistent", storage: { type: "filesystem", directory: "cache" } }',
};

for (const [tool, kit, label, use, mode = "development"] of [
  ["webpack", "previous", "ts-loader 9", '"ts-loader"'],
  ["webpack", "previous", "ts-loader 9 without type checks", TRANSPILING],
  ["webpack", "previous", "babel-loader 9, for production", BABEL, "production"],
  ["webpack", "latest", "ts-loader 10", '"ts-loader"'],
  ["webpack", "latest", "ts-loader 10 without type checks", TRANSPILING],
  ["webpack", "latest", "thread-loader and babel-loader 10", `["thread-loader", ${BABEL}]`],
  ["rspack", "latest", "its own swc", '"builtin:swc-loader"'],
  ["rspack", "previous", "its own swc", '"builtin:swc-loader"'],
]) {
  const name = `${tool} (${kit}) with ${label}`;
  const config = DOCUMENTED.replace("plugin/webpack", `plugin/${tool}`)
    .replace('loader: "ts-loader"', `use: ${use}`)
    .replace(
      "devtool:",
      `mode: "${mode}", optimization: { minimize: false }, ${CACHES[tool]}, devtool:`,
    );
  editLoop(name, {
    project: () =>
      scratch(
        `loop/${name.replace(/\W+/g, "-")}`,
        {
          "package.json": '{ "name": "app" }',
          "config.cjs": config,
          "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", types: [] }),
          "src/main.ts": MAIN.replace("./report", "./report.js"),
        },
        kit,
      ),
    command: `${tool} --watch --config config.cjs`,
    node: NODE_24,
    extension: ".js",
    look: running("node dist/main.js"),
  });
}

test.each(["development", "production"])(
  "Vue and Svelte components run, from a page of html-webpack-plugin, in %s",
  (mode) => {
    const files = {
      "config.cjs": `const augmented = require("augmented/plugin/webpack"), Html = require("html-webpack-plugin"), { VueLoaderPlugin } = require("vue-loader");
      module.exports = { mode: "${mode}", devtool: false, entry: "./src/page.js", optimization: { minimize: false },
        resolve: { extensions: [".ts", ".js"], conditionNames: ["svelte", "browser", "..."] },
        module: { rules: [{ test: /\\.vue$/, loader: "vue-loader" }, { test: /\\.svelte$/, loader: "svelte-loader" }, { test: /\\.ts$/, loader: "esbuild-loader", options: { target: "es2022" } }] },
        plugins: [augmented(), new VueLoaderPlugin(), new Html({ template: "page.html" })] };`,
      "page.html": "<body><output>html-<%= 'a' %>.</output></body>",
      "src/Setup.vue": `<script setup>\n${USING}\n</script><template><output>{{ ${shown("setup")} }}</output></template>`,
      "src/Options.vue": `<script>\n${USING}\nexport default {};\n</script><template><output>{{ ${shown("options")} }}</output></template>`,
      "src/Markup.svelte": `<script>\n${USING}\n</script><output>{${shown("markup")}}</output>`,
      "src/page.js": `import { createApp } from "vue"; import { mount } from "svelte"; import Setup from "./Setup.vue"; import Options from "./Options.vue"; import Markup from "./Markup.svelte";
      const add = () => document.body.appendChild(document.createElement("div"));
      createApp(Setup).mount(add()); createApp(Options).mount(add()); mount(Markup, { target: add() });`,
    };
    const cwd = app(
      "components",
      { ...files, "package.json": '{ "name": "app" }' },
      { kit: "latest" },
    );
    shell("webpack --config config.cjs", cwd, NODE_24);
    expect(visit(cwd, "vite preview --host 127.0.0.1 --port PORT", 4).before).toEqual(
      texts("html", "setup", "options", "markup"),
    );
  },
);

test("rspack compiles MDX in a folder named C#, and names a module that no rule of the plugin reaches", () => {
  const source = (name) =>
    `${HEADER.replace("./", "../")}\n\nexport function text() { using(Augmented, Phrases); return ${shown(name)}; }\n`;
  const config = (
    entry,
  ) => `module.exports = { mode: "development", target: "node", context: __dirname + "/src/C#", entry: "./${entry}", output: { filename: "main.cjs" },
    resolve: { extensions: [".ts", ".js"] }, plugins: [require("augmented/plugin/rspack")()],
    module: { rules: [{ test: /\\.(mdx|odd)$/, loader: "@mdx-js/loader", options: { format: "mdx" } }, { test: /\\.ts$/, loader: "builtin:swc-loader" }] } };`;
  const files = Object.fromEntries(
    ["mdx", "odd"].flatMap((kind) => [
      [`${kind}.cjs`, config(`${kind}.js`)],
      [`src/C#/${kind}.js`, `import { text } from "./page.${kind}"; console.log(text());`],
      [`src/C#/page.${kind}`, source(kind)],
    ]),
  );
  const cwd = app(
    "rspack-mdx",
    { ...files, "package.json": '{ "name": "app" }' },
    { kit: "latest" },
  );
  shell("rspack --config mdx.cjs", cwd, NODE_24);
  expect(shell("node dist/main.cjs", cwd)).toBe("mdx-a.\n");
  expect(shell("! rspack --config odd.cjs", cwd, NODE_24)).toMatch(
    /using\(\) in .*page\.odd was not compiled/,
  );
});
