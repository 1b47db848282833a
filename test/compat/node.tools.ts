// The runners and watchers that load their files through `augmented/register`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { blocks, documented } from "../support/docs";
import { editLoop, MAIN } from "./edit-loop";
import { testRegister } from "./register.cases";
import { installed, scratch } from "./support";
import { NODE_24, shell } from "./toolchain";
import { esm, importing } from "./two-files";

const NODE_22_15 = installed("node22-15/bin/node");
const NODES = [
  ["20", process.execPath],
  ["22.15", NODE_22_15],
  ["24", NODE_24],
];
const TYPES = ["module", "commonjs"];

testRegister("22", installed("node22/bin/node"));

const commandWith = (word) =>
  blocks
    .flatMap(({ language, code }) => (language === "sh" ? code.split("\n") : []))
    .find((line) => line.includes(word) && line.includes("augmented/register"));

const HEADER =
  'import { using } from "augmented"; import { Words } from "./words.js"; using(Words);';
const project = (name, type, files) =>
  scratch(
    `node/${name}`,
    { "package.json": JSON.stringify({ type }), "test/words.ts": esm("right"), ...files },
    "runners",
  );

describe.each(NODES)("Node %s", (_, node) => {
  /** The second test fails, on line 4. */
  const spec = (imports = "") => `${HEADER} import assert from "node:assert"; ${imports}
    interface Gone {}
    it("passes", () => assert.equal("".right as string, "right"));
    it("fails", () => assert.equal("".right, "left"));`;

  test.each(TYPES)("mocha (%s)", (type) => {
    const cwd = project("mocha", type, {
      ...documented(".mocharc.cjs"),
      "test/a.spec.ts": spec(),
      "test/plain.mjs": importing("./words.mjs"),
      "test/words.mjs": esm("right"),
    });
    for (const flag of ["", "--parallel --jobs 2"])
      expect(shell(`! mocha ${flag} test/a.spec.ts test/plain.mjs`, cwd, node)).toMatch(
        /^(?=[^]*^right$)[^]*1 passing[^]*1 failing[^]*'right' == 'left'[^]*a\.spec\.ts:4:/m,
      );
  });

  test.each(TYPES)("node --test (%s)", (type) => {
    const files = { "test/ties.test.ts": spec('import { it } from "node:test";') };
    const output = shell(`! ${commandWith("--test")}`, project("test", type, files), node);
    expect(output).toMatch(/pass 1\n. fail 1/);
    expect(output).toMatch(/'right' == 'left'[^]*ties\.test\.ts:4:/);
  });

  test.each(TYPES)("Playwright (%s)", (type) => {
    const spec = `import { expect } from "@playwright/test"; import { test } from "./fixture"; import { help } from "@/helper"; ${HEADER}
      interface Gone {}

      test("passes", ({ word }) => expect([word, help(), "".right]).toEqual(["right", "right", "right"]));
      test("fails", () => {
        expect("".right).toBe("left");
      });`;
    const cwd = project("playwright", type, {
      "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./test/*"] } } }),
      "playwright.config.ts": `${HEADER.replace("./", "./test/")}
        export default { name: "".right.trim(), workers: 2, reporter: [["json", { outputFile: "report.json" }]] };`,
      "test/helper.ts": `${HEADER.replace("./words.js", "@/words")} export const help = (): string => "".right;`,
      "test/fixture.ts": `import { test as base } from "@playwright/test"; ${HEADER}
        export const test = base.extend<{ word: string }>({ word: async ({}, use) => use("".right) });`,
      "test/a.spec.ts": spec,
      "test/b.spec.ts": spec,
    });
    const output = shell(`! ${commandWith("playwright").replace("npx ", "")}`, cwd, node);
    const { suites, errors } = JSON.parse(readFileSync(join(cwd, "report.json"), "utf8"));
    const outcomes = suites.flatMap(({ specs }) =>
      specs.map(({ title, line, ok, tests }) => [
        title,
        line,
        ok,
        tests[0].results[0].errorLocation?.line,
      ]),
    );
    const each = [
      ["passes", 4, true, undefined],
      ["fails", 5, false, 6],
    ];
    expect([errors, outcomes]).toEqual([[], [...each, ...each]]);
    expect(output).not.toContain("AugmentedWarning");
  });
});

test("in page.evaluate a refined name fails, and code above the using runs", () => {
  const cwd = project("evaluate", "module", {
    "playwright.config.ts": `export default { use: { launchOptions: {
      executablePath: ${JSON.stringify(process.env.CHROMIUM ?? shell("which chromium", ".").trim())},
      args: ["--disable-background-networking", "--disable-component-update"] } } };`,
    "test/a.spec.ts": `import { expect, test } from "@playwright/test";
      const above = () => typeof "".right;
      ${HEADER}
      test("evaluates", async ({ page }) => {
        expect((await page.evaluate(() => "a".toUpperCase())).right).toBe("right");
        expect(await page.evaluate(above)).toBe("undefined");
        await expect(page.evaluate(() => "".right)).rejects.toThrow(/ReferenceError: _u\\$/);
      });`,
  });
  expect(shell(commandWith("playwright").replace("npx ", ""), cwd)).toContain("1 passed");
});

test("tsconfig-paths is asked, beside ts-node", () => {
  const compilerOptions = {
    module: "node16",
    baseUrl: ".",
    rootDir: ".",
    ignoreDeprecations: "6.0",
    paths: { "@/*": ["test/*"] },
  };
  const cwd = project("paths", "commonjs", {
    "tsconfig.json": "{}",
    "other.json": JSON.stringify({ compilerOptions }),
    "main.ts": importing("@/words"),
  });
  const flags =
    "-r ts-node/register/transpile-only -r tsconfig-paths/register -r augmented/register";
  for (const [, node] of NODES)
    expect(shell(`TS_NODE_PROJECT=other.json node ${flags} main.ts`, cwd, node)).toBe("right\n");
});

const watched = (name) => () =>
  scratch(`loop/${name}`, { "package.json": '{ "type": "module" }', "src/main.ts": MAIN });

// Unless they are given the folder, these two do not notice that a deleted file is back.
editLoop("tsx watch", {
  project: watched("tsx"),
  command: "tsx watch --include src --import augmented/register src/main.ts",
});

editLoop("node --watch", {
  project: () =>
    scratch("loop/node", {
      "package.json": '{ "type": "module" }',
      "src/main.ts": MAIN.replace("./report", "./report.ts"),
    }),
  command: "node --watch-path src --import augmented/register src/main.ts",
  node: NODE_24,
  extension: ".ts",
});
