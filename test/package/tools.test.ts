import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { consumer } from "../support/consumer";
import { blocks } from "../support/docs";
import { attempt, node, writeFiles } from "../support/node";

const BUNDLERS = ["vite", "rollup", "esbuild", "webpack"];
const { folder, install, link, write } = consumer();
const here = { cwd: folder };
const tryNode = (...args) => attempt(process.execPath, args, here);
const read = (file) => readFileSync(join(folder, file), "utf8");

const compilerOptions = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  sourceMap: true,
  types: [],
};
const complaints = {};

beforeAll(() => {
  install(process.env.TARBALL);
  for (const [name, use] of [
    ...BUNDLERS.map((bundler) => [`plugin/${bundler}`, "()"]),
    ["register", ""],
    ["jest", ".createTransformer()"],
  ]) {
    const { stderr } = tryNode("--eval", `require("augmented/${name}")${use}`);
    complaints[name] = stderr.match(/^Error: (.*)/m)[1];
  }
  // Exactly what the errors ask for.
  install(
    "-D",
    ...["plugin/vite", "register"].flatMap((name) =>
      complaints[name].split("npm install -D ")[1].split(" "),
    ),
  );
  link(
    ...BUNDLERS,
    "terser",
    "ts-loader",
    "esbuild-loader",
    "@rollup/plugin-node-resolve",
    "@rollup/plugin-typescript",
  );
  link("typescript", "tslib", "jest", "ts-jest", "@types/jest");
  cpSync(join(__dirname, "fixtures"), folder, { recursive: true });
  write({ "tsconfig.json": JSON.stringify({ compilerOptions, include: ["app"] }) });
});

test("a missing peer gets the command that installs it", () => {
  const start =
    "needs packages that are not installed. Run: npm install -D @babel/parser@7 magic-string@0.30";
  expect(complaints).toMatchObject({
    "plugin/vite": `augmented/plugin/vite ${start} unplugin@2`,
    register: `augmented/register ${start} @jridgewell/remapping@2`,
    jest: `augmented/jest ${start} @jridgewell/remapping@2 ts-jest@29`,
  });
});

function expectReport(json, column = "[78]") {
  const { results, stack } = JSON.parse(json);
  expect(results).toEqual([[1, "x", 0, "x", 2], "HI.", "undefined", false]);
  // The throw, and the call in the middle of a chain that led to it.
  expect(stack).toMatch(new RegExp(`report.ts:16:[^]*report.ts:15:${column}\\b`));
}

describe.each(BUNDLERS)("%s, minified", (bundler) => {
  const built = `out-${bundler}/main.js`;

  test("compiles using, and maps the stack", () => {
    node(["build.mjs", bundler, "app/main.ts", "using"], here);
    expectReport(node(["--enable-source-maps", built], here));
  });

  test("reports a misplaced using at its place", () => {
    write({ "bad.mjs": 'import { using } from "augmented";\nconsole.log(using([]));' });
    expect(tryNode("build.mjs", bundler, "bad.mjs", "using").stderr).toContain(
      "bad.mjs:2:13: using must be a statement",
    );
  });

  test("keeps one imported feature, and no other", () => {
    write({
      "one.mjs":
        'import "augmented/arrays/tie"; console.log([1, 2].tie(0), [].propertyIsEnumerable.call(Array.prototype, "tie"));',
    });
    node(["build.mjs", bundler, "one.mjs"], here);
    expect(node([built], here)).toBe("[ 1, 0, 2 ] false");
    expect(read(built)).not.toMatch(/splat|pick|pipe|chain|AsyncLocalStorage/);
  });

  test("keeps one pure function, and no installer", () => {
    write({
      "pure.mjs":
        'import { indexBy } from "augmented/pure"; console.log(indexBy(["a"], "length"));',
    });
    node(["build.mjs", bundler, "pure.mjs"], here);
    expect(node([built], here)).toBe("Map(1) { 1 => 'a' }");
    expect(read(built)).not.toMatch(/augmented\.|Segmenter|"tie"/);
  });

  test("runs every feature and refine, with no Node import", () => {
    write({
      "all.mjs": `import "augmented/all"; import { refine } from "augmented";
        refine(Array, { join() { return super.join("+"); } }, async () => (await 0, " a ".squish().thru((a) => [a, a].join()))).then(console.log);`,
    });
    node(["build.mjs", bundler, "all.mjs"], here);
    expect(node([built], here)).toBe("a+a");
    expect(read(built)).not.toMatch(/(import|require)\s*\(|\beval\(|new Function/);
  });
});

test("webpack keeps lines under a loader that ignores the source map it is given", () => {
  node(["build.mjs", "webpack", "app/main.ts", "using", "esbuild-loader"], here);
  expectReport(node(["--enable-source-maps", "out-webpack/main.js"], here), "\\d+");
});

describe("augmented/register", () => {
  test.each([
    ["esnext", "module", "--import"],
    ["commonjs", "commonjs", "--import"],
    ["commonjs", "commonjs", "--require"],
  ])("runs what tsc made as %s (%s, %s), through both source maps", (module, type, flag) => {
    const flags = [
      "--module",
      module,
      "--moduleResolution",
      "bundler",
      "--outDir",
      type,
      "--rootDir",
      "app",
    ];
    node(["node_modules/typescript/bin/tsc", ...flags], here);
    write({ [`${type}/package.json`]: JSON.stringify({ type }) });
    expectReport(
      node(["--enable-source-maps", flag, "augmented/register", `${type}/main.js`], here),
    );
  });

  test("covers import and require in one program, and keeps lines without source maps", () => {
    const body = "using(Tieable);\nconsole.log([1, 2].tie(0));";
    write({
      "lib.cjs": `\uFEFFconst { using } = require("augmented"), { Tieable } = require("augmented/refinements/all");\n${body}\nexports.named = 1;`,
      "data.json": '["augmented", "using"]',
      "app.mjs": `#!/usr/bin/env node\nimport { using } from "augmented"; import { Tieable } from "augmented/refinements/all";
        import { named } from "./lib.cjs"; import data from "./data.json" with { type: "json" };\n${body}\n[named]\n  .nope(data);`,
    });
    const { stdout, stderr } = tryNode("--import", "augmented/register", "app.mjs");
    expect(stdout).toBe("[ 1, 0, 2 ]\n[ 1, 0, 2 ]\n");
    expect(stderr).toMatch(/TypeError: \[named\]\.nope is not a function\n.*app\.mjs:7:/);
  });

  test("reports a syntax error at its place", () => {
    write({ "broken.mjs": 'import { using } from "augmented";\nusing([]);\nlet = = 1;' });
    expect(tryNode("--import", "augmented/register", "broken.mjs").stderr).toMatch(
      /broken\.mjs:3:\d+: /,
    );
  });
});

describe("augmented/jest", () => {
  const jest = (file, options, { config = {}, flags = [] } = {}) => {
    const settings = {
      transform: { "\\.ts$": ["augmented/jest", options] },
      moduleNameMapper: { "^(\\..*)\\.js$": "$1" },
      cacheDirectory: "<rootDir>/cache",
      testMatch: [`**/specs/${file}`],
      ...config,
    };
    return tryNode(
      ...flags,
      "node_modules/jest/bin/jest.js",
      "--config",
      JSON.stringify({ rootDir: folder, ...settings }),
    );
  };
  const tsconfig = { module: "commonjs", moduleResolution: "bundler", types: ["jest"] };

  beforeAll(() => {
    const header = `import { using } from "augmented"; import { Tieable } from "augmented/refinements/arrays/tie";`;
    write({
      "specs/report.ts": `import { numbers, report } from "../app/report.js";
        test("reports", async () => {
          expect(numbers.map((n) => n + 1)).toEqual([2, 1, 3]);
          console.log("<" + JSON.stringify(await report()) + ">");
        });`,
      "specs/mistyped.ts": `${header}\nusing(Tieable);\nconst text: string = [1].tie(0);\ntest("runs", () => expect(text).toEqual([1]));`,
      "specs/mocking.ts": `${header} import { numbers } from "../app/report.js"; using(Tieable);
        jest.mock("../app/report.js", () => ({ numbers: [7, 8].tie(9) }));
        test("mocks", () => expect(numbers).toEqual([7, 9, 8]));`,
    });
  });

  test.each([
    ["with type checks", { tsconfig }],
    ["for an old target", { tsconfig: { ...tsconfig, target: "es2017", lib: ["es2022", "dom"] } }],
    ["with isolated modules", { tsconfig: { ...tsconfig, isolatedModules: true } }],
    [
      "as ES modules",
      { useESM: true, tsconfig: { ...tsconfig, module: "esnext" } },
      { config: { extensionsToTreatAsEsm: [".ts"] }, flags: ["--experimental-vm-modules"] },
    ],
  ])("runs the fixture %s", (...[, options, settings]) => {
    const { status, stdout, stderr } = jest("report.ts", options, settings);
    expect(status && stderr).toBe(0);
    expectReport(stdout.match(/<(\{.*\})>/)[1]);
  });

  test("reports type errors at their place, and passes options on to ts-jest", () => {
    const { status, stderr } = jest("mistyped.ts", { tsconfig, diagnostics: { pretty: false } });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/mistyped\.ts\(3,7\).*TS2322/)]);
    expect(jest("mistyped.ts", { tsconfig, diagnostics: false }).status).toBe(0);
  });

  test("jest.mock is still hoisted, and its factory is refined", () => {
    expect(jest("mocking.ts", { tsconfig }).stderr).toMatch(/Tests: +1 passed/);
  });
});

describe("the set-up in the docs", () => {
  const configs = blocks.filter(({ language }) => language === "js");
  const app = `import { using } from "augmented"; import { Tieable } from "augmented/refinements/arrays/tie";
    using(Tieable); const tied = [1, 2].tie(0).join();`;
  const runWebpack = 'require("webpack")(require("./webpack.config.cjs"), () => {})';
  const commands = {
    "vite.config.mjs": [
      ["../node_modules/vite/bin/vite.js", "build", "--ssr", "app.mjs"],
      "dist/app.mjs",
    ],
    "rollup.config.mjs": [["../node_modules/rollup/dist/bin/rollup", "--config"], "dist/app.js"],
    "esbuild.mjs": [["esbuild.mjs"], "dist/app.js"],
    "webpack.config.cjs": [["--eval", runWebpack], "dist/main.js"],
    "jest.config.mjs": [["../node_modules/jest/bin/jest.js"]],
  };

  test.each(configs)("$place works", ({ code }) => {
    const name = code.match(/^\/\/ (\S+)/)[1];
    const [command, output] = commands[name];
    const cwd = writeFiles(join(folder, name.split(".")[0]), {
      [name]: code,
      "package.json": JSON.stringify(name.startsWith("rollup") ? { type: "module" } : {}),
      "tsconfig.json": JSON.stringify({ compilerOptions: { target: "es2022", types: ["jest"] } }),
      "app.mjs": `${app} console.log(tied);`,
      "app.test.ts": `${app} test("ties", () => expect(tied).toBe("1,0,2"));`,
    });
    const { status, stderr } = attempt(process.execPath, command, { cwd });
    expect(status && stderr).toBe(0);
    if (output) expect(node([output], { cwd })).toBe("1,0,2");
  });

  test("asks for the same packages as the errors do", () => {
    const commandsIn = (texts) =>
      new Set(texts.flatMap((text) => text.match(/npm install -D .*/g) ?? []));
    expect(commandsIn(blocks.map(({ code }) => code))).toEqual(
      commandsIn(Object.values(complaints)),
    );
  });
});
