// Wherever a module comes from and however it is saved, its `using` is compiled or the build names it.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { projects } from "../support/project";
import { bundlesOf } from "./outcomes";

const project = projects("webpack", "ts-loader", "typescript", "unplugin-auto-import");
const ROLLUPS = ["rollup", "rolldown", "vite"];
const TOOLS = [...ROLLUPS, "esbuild", "webpack"];

/** A getter throws unless the compiler has read the refinement's file. */
const MINE =
  'import { refinement } from "augmented";\nexport const Mine = refinement(Array, { get last() { return this.at(-1); } });\n';
const user = (from = "./mine.js") =>
  `import { using } from "augmented";\nimport { Mine } from "${from}";\nusing(Mine);\nlog([1, 2].last);\n`;
const RIGHT = [2];
const failure = (pattern) => [
  expect.stringMatching(new RegExp(`^the build failed: [^]*${pattern.source}`)),
];

/** `code` can name `folder`, and `source`, which is a user of the refinement that works from anywhere. */
const options = (code) => `import { readFileSync } from "node:fs";
  const folder = import.meta.dirname, source = ${JSON.stringify(user("FROM"))}.replace("FROM", folder + "/mine.js");
  ${code}`;
const forRollups = (value) => `export const rollup = ${value}, rolldown = rollup, vite = rollup;`;
const withPlugin = (plugin) =>
  `{ plugins: (augmented) => [augmented(), { name: "other", ${plugin} }] }`;
const webpackRule = (rule) =>
  `export const webpack = { module: { rules: [{ loader: folder + "/unwrap.cjs", ${rule} }] } };`;
const UNWRAP = {
  "unwrap.cjs": "module.exports = (text) => JSON.parse(Buffer.from(text, 'base64'));",
};
const wrapped = (text) => Buffer.from(JSON.stringify(text)).toString("base64");
const unwrapping = (ending) =>
  `transform: (text, id) => id.endsWith("${ending}") ? JSON.parse(Buffer.from(text, "base64")) : null`;
const esbuildUnwrapping = (ending) =>
  `export const esbuild = ${withPlugin(`setup: (build) => build.onLoad({ filter: /${ending}$/ }, ({ path }) => ({ contents: JSON.parse(Buffer.from(readFileSync(path, "utf8"), "base64")) }))`)};`;
const made = (name) => ({
  "main.js": `import "./${name}";`,
  [name]: wrapped(user()),
  ...UNWRAP,
  "options.mjs": options(
    forRollups(withPlugin(unwrapping(name))) +
      esbuildUnwrapping(name) +
      webpackRule(`test: /${name}$/`),
  ),
});

const CASES = {
  "a module that a plugin makes up, with no extension": {
    files: {
      "main.js": 'import "virtual:made";',
      "options.mjs": options(`import tool from "webpack";
        ${forRollups(withPlugin('resolveId: (id) => id === "virtual:made" ? "\\0" + id : null, load: (id) => id === "\\0virtual:made" ? source : null'))}
        export const esbuild = ${withPlugin(`setup(build) { build.onResolve({ filter: /^virtual:/ }, () => ({ path: "made", namespace: "virtual" }));
          build.onLoad({ filter: /./, namespace: "virtual" }, () => ({ contents: source.replace(folder, "."), resolveDir: folder })); }`)};
        export const webpack = { plugins: (augmented) => [augmented(), new tool.experiments.schemes.VirtualUrlPlugin({ made: () => source })] };`),
    },
  },
  "a data: URL": {
    tools: ["webpack"],
    files: {
      "main.js": `import "data:text/javascript;base64,${Buffer.from(user()).toString("base64")}";`,
    },
  },
  "a script that a plugin makes of .mdx": { files: made("page.mdx") },
  "a script that a plugin makes of a script": { files: made("page.js") },
  "a script that a plugin makes of a file of any other kind": {
    files: made("page.odd"),
    webpack: failure(/using\(\) in .*page\.odd was not compiled.*enforce: "post"/),
  },
  "the rule that the error asks for": {
    tools: ["webpack"],
    files: {
      ...made("page.odd"),
      "options.mjs": options(
        webpackRule('test: /odd$/ }, { test: /odd$/, enforce: "post", loader: "augmented/loader"'),
      ),
    },
  },
  "a script with no extension": {
    files: { "main.js": 'import "./script";', script: user() },
    webpack: failure(/using\(\) in .*script was not compiled/),
  },
  "an import that turns webpack's rules off": {
    tools: ["webpack"],
    files: { "main.js": 'import "!!./page.js";', "page.js": user() },
    log: failure(/using\(\) in .*page\.js was not compiled/),
  },
  "a script that is made after the plugin's last turn": {
    tools: ROLLUPS,
    files: {
      ...made("page.odd"),
      "options.mjs": options(
        forRollups(
          withPlugin(
            `enforce: "post", transform: { order: "post", ${unwrapping("odd").replace("transform", "handler")} }`,
          ),
        ),
      ),
    },
    log: failure(/using\(\) in .*page\.odd was not compiled/),
  },
  "a refinement whose import a plugin adds": {
    tools: ROLLUPS,
    files: {
      "main.js": user().replace(/import \{ Mine.*/, ""),
      "options.mjs": options(
        forRollups(
          withPlugin(
            `transform: (text, id) => id.endsWith("main.js") ? 'import { Mine } from "./mine.js";' + text : null`,
          ),
        ),
      ),
    },
  },
  "a using that a barrel passes on": {
    files: {
      "main.js": user().replace('"augmented"', '"./index.js"'),
      "index.js": 'export * from "./mine.js"; export * from "./inner.js";',
      "inner.js": 'import { using } from "augmented"; export { using };',
    },
    log: failure(/main\.js:3:.*using is imported from "\.\/index\.js"/),
  },
  "another package's using": {
    files: {
      "main.js": 'import { using } from "./index.js"; using(2);',
      "index.js": "export const using = log;",
    },
  },
  "a second copy of the plugin": {
    files: {
      "main.js": user("./list.js"),
      "list.js": 'import { Mine as One } from "./mine.js"; export const Mine = [One];',
      "options.mjs": `import { createRequire } from "node:module"; const require = createRequire(import.meta.url);
        ${TOOLS.map((tool) => `export const ${tool} = { plugins: (augmented) => [augmented(), require("augmented/plugin/${tool}")()] };`).join("")}`,
    },
  },
  "an import with a query": {
    tools: ["vite", "esbuild", "webpack"],
    files: { "main.js": user("./mine.js?fresh") },
  },
  "the bundler's own alias and conditions": {
    tools: ["rolldown", "vite", "esbuild", "webpack"],
    files: {
      "main.js": user("aliased"),
      "index.js": 'export * from "#mine";',
      "package.json": JSON.stringify({
        name: "app",
        imports: { "#mine": { chosen: "./mine.js", default: "./empty.js" } },
      }),
      "empty.js": "export const Mine = [];",
      "options.mjs":
        options(`const alias = { aliased: folder + "/index.js" }, names = ["chosen", "import", "default"];
        export const esbuild = { alias, conditions: names }, vite = { resolve: { alias, conditions: names } };
        export const webpack = { resolve: { alias, conditionNames: names } }, rolldown = webpack;`),
    },
  },
  "a refinement whose file a plugin replaces": {
    tools: ["webpack"],
    files: {
      "main.js": user(),
      "other.js": `import { refinement } from "augmented"; const methods = { get last() { return 3; } }; export const Mine = refinement(Array, methods); // augmented-whole`,
      "options.mjs": `import tool from "webpack";
        export const webpack = { plugins: (augmented) => [augmented(), new tool.NormalModuleReplacementPlugin(/mine\\.js$/, "./other.js")] };`,
    },
    log: [3],
  },
  "a name that a plugin adds to a refinement": {
    tools: ROLLUPS,
    files: {
      "main.js": `${user()}log([1, 2].join());`,
      "options.mjs": options(
        forRollups(
          withPlugin(
            `load: (id) => id.endsWith("mine.js") ? readFileSync(id, "utf8").replace("{ get", "{ join: () => 0, get") : null`,
          ),
        ),
      ),
    },
    log: failure(/mine\.js: another plugin has added "join" to Mine/),
  },
  "imports that unplugin-auto-import adds": {
    tools: ["vite", "webpack"],
    files: {
      "main.js": 'import "./all.js"; import "./one.js";',
      "all.js": user().replace(/import .*/g, ""),
      "one.js": user().replace(/import \{ Mine.*/, ""),
      "options.mjs":
        options(`import forVite from "unplugin-auto-import/vite"; import forWebpack from "unplugin-auto-import/webpack";
        const settings = { dts: false, imports: [{ augmented: ["using"], [folder + "/mine.js"]: ["Mine"] }] };
        export const vite = { plugins: (augmented) => [forVite(settings), augmented()] };
        export const webpack = { plugins: (augmented) => [augmented(), forWebpack(settings)] };`),
    },
    log: [2, 2],
  },
  "a package with a file for require, under a ts-loader that writes CommonJS": {
    tools: ["webpack"],
    entry: "main.ts",
    files: {
      "main.ts": user("dual"),
      "tsconfig.json": '{ "compilerOptions": { "module": "nodenext", "target": "es2022" } }',
      "node_modules/dual/package.json": JSON.stringify({
        name: "dual",
        dependencies: { augmented: "*" },
        exports: { import: "./index.mjs", require: "./index.cjs" },
      }),
      "node_modules/dual/index.mjs": MINE,
      "node_modules/dual/index.cjs": MINE.replace(
        /import (.*) from (.*);/,
        "const $1 = require($2);",
      ).replace("export const ", "exports."),
      "options.mjs":
        'export const webpack = { module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: { transpileOnly: true } }] } };',
    },
  },
  "a plugin that is listed but not called": {
    tools: ["rollup", "webpack"],
    files: {
      "main.js": user(),
      "options.mjs":
        "export const rollup = { plugins: (augmented) => [augmented] }, webpack = rollup;",
    },
    log: failure(/has to be called/),
  },
  "a BOM and CRLF": {
    files: Object.fromEntries(
      Object.entries({ "main.js": user(), "mine.js": MINE }).map(([name, text]) => [
        name,
        `\uFEFF${text.replaceAll("\n", "\r\n")}`,
      ]),
    ),
  },
  "UTF-16": {
    files: { "main.js": Buffer.from(`\uFEFF${user()}`, "utf16le") },
    log: failure(/main\.js is saved as UTF-16/),
    rolldown: failure(/valid UTF-8/),
    vite: failure(/valid UTF-8/),
  },
  ...Object.fromEntries(
    ["C#", "100% a%20b", "déjà vu"].map((name) => [
      `a folder named ${name}`,
      {
        entry: `${name}/main.js`,
        files: { [`${name}/main.js`]: user(), [`${name}/mine.js`]: MINE },
      },
    ]),
  ),
  "a symlink, whose imports start from its target": {
    files: {
      "main.js": user("./link.js"),
      "far/index.js": 'export * from "./near.js";',
      "far/near.js": MINE,
    },
    links: { "link.js": "far/index.js" },
  },
};

describe.each(TOOLS)("%s", (tool) => {
  const cases = Object.entries(CASES).filter(([, { tools = TOOLS }]) => tools.includes(tool));
  let bundles;
  beforeAll(async () => {
    const entries = cases.map(([, { files, links = {}, entry = "main.js" }]) => {
      const folder = project({ "mine.js": MINE, ...files });
      for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
      return join(folder, entry);
    });
    bundles = await bundlesOf(tool, entries);
  });

  test.each(cases.map(([name, one], index) => [name, one[tool] ?? one.log ?? RIGHT, index]))(
    "%s",
    (_, log, index) => expect(bundles[index].log).toEqual(log),
  );
});
