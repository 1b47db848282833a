import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { consumer } from "../support/consumer";
import { attempt, node } from "../support/node";
import { COVERED, COVERING, expectReport } from "../support/report";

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

beforeAll(() => {
  install(process.env.TARBALL);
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

describe.each(BUNDLERS)("%s, minified", (bundler) => {
  const built = `out-${bundler}/main.js`;

  test("compiles using, and maps the stack", () => {
    node(["build.mjs", bundler, "app/main.ts", "using"], here);
    expectReport(node(["--enable-source-maps", built], here));
  });

  test("reports a misplaced using at its place", () => {
    write({ "bad.mjs": 'import { using } from "augmented";\nconsole.log(using([]));' });
    // esbuild writes the place itself, and counts columns from 0.
    const place = bundler === "esbuild" ? "2:12: ERROR: [plugin: augmented]" : "2:13:";
    expect(tryNode("build.mjs", bundler, "bad.mjs", "using").stderr).toContain(
      `bad.mjs:${place} using must be a statement`,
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

test("a program that imports features, or has no using, loads none of the compiler", () => {
  const source = `require("augmented/all"); require("augmented"); require("augmented/runtime"); require(process.argv[1]);
    console.log(Object.keys(require.cache).filter((file) => /vendor|compiler.index/.test(file)).length)`;
  write({
    "plain.cjs": 'require("augmented").refinementless = 1;',
    "using.cjs": 'const { using } = require("augmented"); using([]);',
  });
  const loadedFor = (file) =>
    node(["--require", "augmented/register", "--eval", source, file], here);
  // The compiler, and the parser.
  expect([loadedFor("./plain.cjs"), loadedFor("./using.cjs")]).toEqual(["0", "2"]);
});

test("the bundled libraries come with their licences", () => {
  const text = read("node_modules/augmented/dist/vendor/LICENSES.txt");
  for (const name of ["@babel/parser", "enhanced-resolve", "@jridgewell/remapping"]) {
    expect(text).toMatch(new RegExp(`^${name} \\d[^]*?Permission is hereby granted`, "m"));
  }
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
      ...COVERED,
      "covered/types.d.ts": `import { using } from "augmented"; export const a: typeof using;`,
      "specs/covering.ts": `// @ts-check\n${header} ${COVERING} using(Tieable); test("ties", () => expect([1].tie(0)).toEqual([1]));`,
      "specs/mapping.ts": `import { using } from "augmented"; import { Mine } from "~/mine"; using(Mine);
        test("logs", () => console.log("<" + "".say + " a".trim() + ">"));`,
      "barrel.ts": 'export { using as activate } from "augmented";',
      "specs/barrel.ts": 'import { activate } from "../barrel"; activate([]);',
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

  test("a file with @ts-check runs, and coverage passes over declarations", () => {
    const config = {
      collectCoverage: true,
      coverageReporters: ["json-summary"],
      collectCoverageFrom: ["covered/*.ts"],
    };
    const { status, stderr } = jest("covering.ts", { tsconfig }, { config });
    expect(status && stderr).toBe(0);
    const { functions, branches, lines } = JSON.parse(read("coverage/coverage-summary.json")).total;
    expect([functions, branches, lines]).toMatchObject([
      { total: 10, pct: 100 },
      { total: 0 },
      { pct: 100 },
    ]);
  });

  test("a changed refinement is not served from the cache, also through moduleNameMapper", () => {
    const config = { moduleNameMapper: { "^~/(.*)$": "<rootDir>/mapped/$1" } };
    const options = { tsconfig: { ...tsconfig, isolatedModules: true } };
    const outputs = ["get say() { return 1; }", "get say() { return 2; }, trim: () => 'new'"].map(
      (methods) => {
        write({
          "mapped/mine.ts": `import { refinement } from "augmented"; export const Mine = refinement(String, { ${methods} });`,
        });
        return jest("mapping.ts", options, { config }).stdout.match(/<(.*)>/)?.[1];
      },
    );
    expect(outputs).toEqual(["1a", "2new"]);
  });

  test("an uncompiled using does not ask for the transformer that is there", () => {
    expect(jest("barrel.ts", { tsconfig }).stderr).toContain(
      "The compiler is set up, but passed this file over",
    );
  });

  test("jest.mock is still hoisted, and its factory is refined", () => {
    expect(jest("mocking.ts", { tsconfig }).stderr).toMatch(/Tests: +1 passed/);
  });
});
