// The fixture app through each real tool, with the configs and the commands of docs/setup.md.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { blocks, documented } from "../support/docs";
import { COVERED, COVERING, expectReport } from "../support/report";
import { installed } from "./support";
import { app, BUN, NODE_24, reportIn, shell, tsconfig } from "./toolchain";

const ANY_COLUMN = "\\d+";
const RUN = "node --enable-source-maps";

function command(start) {
  const lines = blocks
    .filter(({ language }) => language === "sh")
    .flatMap(({ code }) => code.split("\n"));
  return lines.find((line) => line.startsWith(start));
}

test.each([
  ["vite.config.mjs", "vite build --ssr src/main.ts --sourcemap", "main.js"],
  ["rollup.config.mjs", "rollup --config", "main.js"],
  ["rolldown.config.mjs", "rolldown --config", "main.js"],
  ["tsdown.config.mjs", "tsdown", "main.mjs"],
  ["esbuild.mjs", "node esbuild.mjs", "main.js"],
  ["tsup.config.mjs", "tsup --config tsup.config.mjs", "main.cjs"],
  [
    "webpack.config.cjs",
    `node -e 'require("webpack")({ ...require("./webpack.config.cjs"), mode: "development" }, () => {})'`,
    "main.js",
  ],
  [
    "rspack.config.mjs",
    `node --input-type=module -e 'import { rspack } from "@rspack/core"; import config from "./rspack.config.mjs"; rspack({ ...config, mode: "development" }, () => {})'`,
    "main.js",
  ],
  ["babel.config.mjs", "babel src --out-dir dist --extensions .ts --source-maps", "main.js"],
  ["bun-build.mjs", `${BUN} --no-install bun-build.mjs`, "main.js"],
])("%s", (config, build, output) => {
  const cwd = app("bundler", documented(config));
  shell(build, cwd, NODE_24);
  expectReport(reportIn(shell(`${RUN} dist/${output}`, cwd)), ANY_COLUMN);
});

test("tsc and the command", () => {
  const cwd = app("tsc", {});
  const { bin } = require("augmented/package.json");
  const line = command("npx tsc").replace("npx tsc", `node ${installed("typescript/bin/tsc")}`);
  shell(line.replace("npx augmented", `node ${installed(`augmented/${bin.augmented}`)}`), cwd);
  expectReport(shell(`${RUN} dist/main.js`, cwd));
});

describe.each([
  ["20", process.execPath],
  ["22", installed("node22/bin/node")],
  ["24", NODE_24],
])("Node %s", (version, node) => {
  const tsx = command("node --import tsx");
  test.each([
    [tsx, "module"],
    [tsx, "commonjs"],
    ["node --import augmented/register --import tsx src/main.ts", "module"],
    ["node --import augmented/register --import tsx src/main.ts", "commonjs"],
    ["tsx --import augmented/register src/main.ts", "module"],
    [command("node -r ts-node"), "commonjs"],
    ["node -r augmented/register -r ts-node/register src/main.ts", "commonjs"],
    ...(version === "20" ? [] : [[command("node --import augmented/register src"), "module"]]),
  ])("%s (%s)", (line, type) => {
    const extension = line.includes("ts-node") ? "" : line.includes("tsx") ? ".js" : ".ts";
    // ts-node maps stacks by itself.
    const maps = extension ? "NODE_OPTIONS=--enable-source-maps " : "";
    const cwd = app("node", {}, { type, extension });
    expectReport(reportIn(shell(maps + line, cwd, node)), ANY_COLUMN);
  });
});

const SPEC = `import { report } from "./report";
  test("reports", async () => console.log(JSON.stringify(await report())));`;

test("Bun runs and tests it, beside CommonJS", () => {
  const files = {
    ...documented("bunfig.toml"),
    "src/app.test.ts": `import "../old.cjs"; import "lodash"; ${SPEC}`,
    "old.cjs": 'require("augmented").using([]); module.exports = 1;',
  };
  const cwd = app("bun", files);
  for (const line of ["run src/main.ts", "test"])
    expectReport(reportIn(shell(`${BUN} --no-install ${line}`, cwd)), ANY_COLUMN);
});

test("Deno", () => {
  const cwd = app("deno", documented("preload.mjs"), { extension: ".ts" });
  const line = command("deno run").replace(
    "deno run",
    `${installed("deno/deno")} run --cached-only --no-lock`,
  );
  expectReport(reportIn(shell(line, cwd)), ANY_COLUMN);
});

test.each([
  ["Node", "node main.mjs", "--import augmented/register"],
  ["Bun", `${BUN} --no-install main.mjs`, "bunfig.toml"],
  ["Deno", `${installed("deno/deno")} run --cached-only --no-lock main.mjs`, "--preload"],
  ["vitest", "vitest run", "vitest config"],
  ["Node with the loader", "node --import augmented/register barrel.mjs", "The compiler is set up"],
])("the error of an uncompiled using under %s gives its line", (_, line, advice) => {
  const source = 'import { using } from "augmented"; using([]);';
  const files = {
    "main.mjs": source,
    "a.test.mjs": source,
    "index.mjs": 'export { using as activate } from "augmented";',
    "barrel.mjs": 'import { activate } from "./index.mjs"; activate([]);',
  };
  expect(
    shell(`! ${line}`, app("advice", files)).match(/rror: using\(\) was reached.*/)[0],
  ).toContain(advice);
});

describe("test runners", () => {
  const jestConfig = (transform) => ({
    "jest.config.mjs": `export default { transform: { "\\\\.ts$": ${JSON.stringify(transform)} } };`,
  });
  const babel = (...plugins) => ({
    "babel.config.json": JSON.stringify({
      presets: [
        ["@babel/preset-env", { targets: { node: "current" } }],
        "@babel/preset-typescript",
      ],
      plugins,
    }),
  });
  const mocking = `import { using } from "augmented"; import { Tieable } from "augmented/refinements/arrays/tie";
    import { numbers } from "./report"; using(Tieable);
    jest.mock("./report", () => ({ numbers: [7, 8].tie(9) }));
    test("mocks", () => expect(numbers).toEqual([7, 9, 8]));`;
  const COVERAGE =
    "--coverage --coverageReporters json-summary --collectCoverageFrom 'covered/*' --no-cache";
  const jest = `jest --runInBand ${COVERAGE}`;
  const vitest =
    "vitest run --globals --coverage --coverage.reporter json-summary --coverage.include 'covered/*'";

  test.each([
    ["ts-jest", documented("jest.config.mjs"), jest],
    [
      "ts-jest and Babel",
      { ...jestConfig(["augmented/jest", { babelConfig: true }]), ...babel() },
      jest,
    ],
    [
      "babel-jest",
      { ...jestConfig(["augmented/jest", { transformer: "babel-jest" }]), ...babel() },
      jest,
    ],
    [
      "babel-jest with the Babel plugin",
      { ...jestConfig("babel-jest"), ...babel("augmented/plugin/babel") },
      jest,
    ],
    ["swc", documented("jest.swc.config.mjs"), `${jest} --config jest.swc.config.mjs`],
    ["vitest", documented("vite.config.mjs"), vitest],
  ])("%s runs the app and a mock's factory, and counts no generated code", (name, config, line) => {
    const files = {
      ...config,
      ...COVERED,
      "tsconfig.json": tsconfig({
        module: "commonjs",
        moduleResolution: "bundler",
        types: ["jest"],
        rootDir: ".",
      }),
      "src/app.test.ts": SPEC,
      "src/covering.test.ts": COVERING,
      "src/mocking.test.ts": name === "vitest" ? mocking.replace("jest.", "vi.") : mocking,
    };
    const cwd = app("runner", files, { type: "commonjs", extension: "" });
    expectReport(reportIn(shell(line, cwd)), ANY_COLUMN);
    const { total } = JSON.parse(readFileSync(join(cwd, "coverage/coverage-summary.json"), "utf8"));
    expect(total).toMatchObject({
      functions: { total: 10, pct: 100 },
      branches: { total: 0 },
      lines: { pct: 100 },
      statements: { pct: 100 },
    });
  });
});

test("the React Compiler and Fast Refresh treat a component as they do without using", () => {
  const component = `import * as React from "react"; import { using } from "augmented"; import { Augmented } from "augmented/refinements/all";
    using(Augmented);
    export function List({ items, user }) { const [n] = React.useState(0); const tied = items.tie(n); return <p>{tied.map((x) => x.tap(String))}{user?.name.squish()}</p>; }
    export const App = React.memo(({ items }) => <b>{items.tie(0)}</b>);`;
  const cwd = app("react-compiler", {
    "List.jsx": component,
    "run.mjs": `import { transformFileSync } from "@babel/core"; import { transformWithOxc } from "vite"; import { compile } from "augmented/compiler"; import { readdirSync, readFileSync } from "node:fs";
      const events = [], logger = { logEvent: (_, { kind }) => events.push(kind) };
      transformFileSync("List.jsx", { parserOpts: { plugins: ["jsx"] }, plugins: [["react-compiler", { logger }], "augmented/plugin/babel"] });
      const source = readFileSync("List.jsx", "utf8");
      const registered = async (code) => (await transformWithOxc(code, "List.jsx", { jsx: { refresh: true } })).code.match(/RefreshReg\\$\\(.*|useState\\{.*?\\}/g);
      console.log(JSON.stringify([events, await registered(compile(source, "List.jsx").code), await registered(source)]));`,
  });
  const [events, compiled, plain] = JSON.parse(shell("node run.mjs", cwd));
  expect([events, compiled]).toEqual([["CompileSuccess", "CompileSuccess"], plain]);
  expect(plain.length).toBeGreaterThan(2);
});

test("every config in the docs is run here", () => {
  const tests = readdirSync(__dirname)
    .filter((name) => /\.(compat|tools)\.ts$/.test(name))
    .map((name) => readFileSync(join(__dirname, name), "utf8"))
    .join();
  const configs = blocks.filter(
    ({ language, place }) => /^(js|toml)$/.test(language) && place.startsWith("docs/setup"),
  );
  expect(
    configs.map(({ code }) => code.split(/\s/)[1]).filter((name) => !tests.includes(`"${name}"`)),
  ).toEqual([]);
});
