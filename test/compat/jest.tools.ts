import { setTimeout } from "node:timers/promises";
import { documented } from "../support/docs";
import { expectReport } from "../support/report";
import { editLoop } from "./edit-loop";
import { launch } from "./processes";
import { scratch } from "./support";
import { app, reportIn, shell, tsconfig } from "./toolchain";
import { cjs, esm, importing, packageFor, requiring } from "./two-files";

const BABEL = {
  "babel.config.json": JSON.stringify({
    presets: ["@babel/preset-typescript"],
    plugins: ["@babel/plugin-transform-modules-commonjs"],
  }),
};
const TYPED = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "commonjs",
      skipLibCheck: true,
      rootDir: ".",
      types: ["jest"],
    },
  }),
};
const configWith = (options, rest = {}) => ({
  "package.json": "{}",
  "jest.config.json": JSON.stringify({
    transform: { "\\.[cm]?[jt]s$": ["augmented/jest", options] },
    cacheDirectory: "<rootDir>/cache",
    ...rest,
  }),
});
const asTest = (program) =>
  program.replace('console.log("".right)', 'test("reads", () => expect("".right).toBe("right"))');

/** Jest does not run again for a file that is saved while it runs. */
async function afterRun(watcher) {
  const end = Date.now() + 120_000;
  while (
    !watcher.output().includes("Ran all test suites") &&
    !watcher.hasExited() &&
    Date.now() < end
  )
    await setTimeout(100);
}

describe.each([
  ["29", "jest-29"],
  ["30", undefined],
])("jest %s", (major, kit) => {
  const project = (name, files) => scratch(`jest/${name}`, files, kit);

  test("is the one that runs", () => {
    expect(shell("jest --version", project("version", configWith({})))).toMatch(`${major}.`);
  });

  test.each(["ts-jest", "babel-jest"])("runs the app with %s", (transformer) => {
    const files = {
      ...configWith(
        { transformer },
        { transform: { "\\.ts$": ["augmented/jest", { transformer }] } },
      ),
      ...BABEL,
      ...TYPED,
      "src/app.test.ts": `import { report } from "./report";
        test("reports", async () => console.log(JSON.stringify(await report())));`,
    };
    expectReport(reportIn(shell("jest", app("jest", files, { extension: "", kit }))), "\\d+");
  });

  const resolving = {
    ...BABEL,
    ...packageFor("by-require", "require", cjs),
    ...packageFor("by-custom", "custom", cjs),
    ...packageFor("by-import", "import"),
    "right.ts": esm("right"),
    "wrong.ts": esm("wrong"),
    "both.ts": esm("wrong"),
    "both.js": esm("right"),
    "shelf/shelved.ts": esm("right"),
    "paths/pathed.ts": esm("right"),
    "resolver.js": `module.exports = (path, options) => options.defaultResolver(path.replace(/^.\\/wrong$/, "./right"), options);`,
  };

  test("follows imports with each option of its resolver", () => {
    const specifiers = [
      "by-require",
      "by-custom",
      "./wrong",
      "./both",
      "shelved",
      "pathed",
      "~/right",
    ];
    const cwd = project("resolving", {
      ...resolving,
      ...configWith(
        { transformer: "babel-jest" },
        {
          resolver: "<rootDir>/resolver.js",
          moduleDirectories: ["node_modules", "shelf"],
          modulePaths: ["<rootDir>/paths"],
          moduleFileExtensions: ["js", "ts", "cjs"],
          moduleNameMapper: { "^~/(.*)$": ["<rootDir>/none/$1", "<rootDir>/$1"] },
          testEnvironmentOptions: { customExportConditions: ["custom"] },
        },
      ),
      ...Object.fromEntries(specifiers.map((one, n) => [`${n}.test.ts`, asTest(importing(one))])),
      "required.test.js": asTest(requiring("by-require")),
    });
    const output = shell("jest -i", cwd);
    expect(output).toMatch(/Tests: +8 passed/);
    expect(output).not.toContain("warning");
  });

  test("follows an import of an ES module by its own conditions", () => {
    const cwd = project("esm", {
      ...packageFor("by-import", "import"),
      ...configWith({ transformer: "babel-jest" }, { testMatch: ["**/*.test.mjs"] }),
      "a.test.mjs": asTest(importing("by-import")),
    });
    expect(shell("NODE_OPTIONS=--experimental-vm-modules jest", cwd)).toMatch(/Tests: +1 passed/);
  });

  test.each([
    [{ transfomer: "babel-jest" }, 'augmented/jest has no option "transfomer"'],
    [{ transformer: ["babel-jest", {}], useESM: true }, 'augmented/jest has no option "useESM"'],
    [{ transformer: "absent" }, "cannot find the transformer absent"],
  ])("refuses %j", (options, message) => {
    const cwd = project("refusing", { ...configWith(options), "a.test.js": "" });
    expect(shell("! jest", cwd)).toContain(message);
  });

  test("a watcher in band is told that it will miss a changed refinement", async () => {
    const config = configWith(
      {},
      { transform: { "\\.js$": ["augmented/jest", { transformer: "babel-jest" }] } },
    );
    const cwd = project("in-band", {
      ...config,
      "a.test.js": 'test("runs", () => expect(1).toBe(1));',
    });
    const watcher = await launch("jest --watchAll --no-watchman -i", cwd);
    await afterRun(watcher).finally(watcher.stop);
    expect(watcher.output().match(/warning: with --runInBand/g)).toHaveLength(1);
  });

  for (const transformer of ["ts-jest", "babel-jest"]) {
    editLoop(`--watchAll with ${transformer}`, {
      project: () =>
        project(`loop-${transformer}`, {
          ...configWith(
            {},
            { transform: { "\\.ts$": ["augmented/jest", { transformer }] }, roots: ["src"] },
          ),
          ...BABEL,
          "tsconfig.json": tsconfig({ module: "commonjs", lib: ["es2022"], types: [] }),
          "src/main.test.js":
            'const { report } = require("./report"); test("reports", () => console.log(report()));',
        }),
      command: "jest --watchAll --no-watchman",
      look: afterRun,
    });
  }
});

test("a component is compiled after its transformer, and again when its refinement changes", () => {
  const files = {
    "package.json": "{}",
    ...documented("jest.vue.config.mjs"),
    ...BABEL,
    "Word.vue": `<template><p>{{ word }}</p></template>
<script setup>
import { using } from "augmented";
import { Words } from "./words";
using(Words);
const word = "".first ?? "".second;
console.log("<" + word + ">", new Error().stack.split("\\n")[1]);
</script>`,
    "a.test.js": `import Word from "./Word.vue"; test("sets up", () => void Word.setup({}, { expose() {} }));`,
  };
  for (const name of ["first", "second"]) {
    const cwd = scratch("jest/vue", { ...files, "words.js": esm(name) }, "jest-29");
    expect(shell("jest --config jest.vue.config.mjs", cwd)).toMatch(
      new RegExp(`<${name}> .*Word\\.vue:7:`),
    );
  }
});

test.each([
  [
    "a ts-jest that reads the file for itself",
    'exports.process = (_, file) => ({ code: require("fs").readFileSync(file, "utf8") });',
    "a.test.js: this version of ts-jest ignores the compiled text",
  ],
  [
    "a jest that makes its resolver in another way",
    "exports.process = (code) => ({ code });",
    "cannot get a resolver from this version of jest",
    'delete require("jest-runtime").default.createResolver;',
  ],
])("%s gets an error", (...[, text, message, change = ""]) => {
  const cwd = scratch("jest/changed", {
    "package.json": "{}",
    "node_modules/ts-jest/index.js": text,
    "jest.config.json": JSON.stringify({ transform: { "\\.test\\.js$": "./changing.js" } }),
    "changing.js": `${change} module.exports = require("augmented/jest");`,
    "right.js": cjs("right"),
    "a.test.js": asTest(requiring("./right")),
  });
  expect(shell("! jest", cwd)).toContain(message);
});
