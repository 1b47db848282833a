import { compile } from "augmented/compiler";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { placesIn, tsconfig } from "../checker/project";
import { augmented } from "../support/command";
import { asserting, blocks, isStep } from "../support/docs";
import { node, root, run } from "../support/node";
import { projects } from "../support/project";
import { diagnostics } from "../support/typescript";

const project = projects("typescript", "es-toolkit", "remeda");
const folder = join(root, ".results/docs");
mkdirSync(folder, { recursive: true });

/** Runs TypeScript in a process of its own, and returns how many assertions it reached. */
function execute(source) {
  const file = join(folder, "example.mjs");
  writeFileSync(
    file,
    ts.transpile(asserting(source), {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
    }),
  );
  return Number(node(["--import", "augmented/register", file]));
}

const typeErrors = (source) => {
  const file = join(folder, "example.mts");
  return diagnostics([file], { types: ["node"], skipLibCheck: true }, { [file]: source });
};

const findsIn = ({ code }) => code.includes("// finds ");
const warnsIn = ({ code }) => code.includes("// warns ");

/** Each warning's line, and the text that the comment on that line says it has. */
function expectWarnings(code) {
  const expected = code.split("\n").flatMap((text, index) => {
    const part = /\/\/ warns (.*)/.exec(text)?.[1];
    return part ? [{ line: index + 1, message: expect.stringContaining(part) }] : [];
  });
  expect(compile(code, join(folder, "example.mts"))?.warnings ?? []).toMatchObject(expected);
}

test.each(blocks.filter(warnsIn))("$place has the warnings that it says", ({ code }) => {
  expect(typeErrors(code)).toEqual([]);
  expectWarnings(code);
});

const standsAlone = (block) =>
  block.language === "ts" && !findsIn(block) && !warnsIn(block) && !isStep(block);

test.each(blocks.filter(standsAlone))("$place compiles and is right", ({ code }) => {
  expect(typeErrors(code)).toEqual([]);
  expectWarnings(code);
  expect(execute(code)).toBe(code.match(/\/\/ (=>|throws)/g).length);
});

test.each(blocks.filter(findsIn))("$place has the findings that it says", ({ code }) => {
  const cwd = project({ "tsconfig.json": tsconfig(), "main.mts": code });
  const expected = code.split("\n").flatMap((line, index) => {
    const kind = /\/\/ finds (.*)/.exec(line)?.[1];
    return kind ? [`${index + 1} ${kind}`] : [];
  });
  const found = placesIn(augmented(cwd, "check").stdout).map((line) =>
    line.replace(/^.*?:(\d+):\d+/, "$1"),
  );
  const untyped = expected.filter((one) => one.endsWith("missing-typing"));
  expect([typeErrors(code).length, found.sort()]).toEqual([untyped.length, expected.sort()]);
});

test.each(blocks.filter(({ place }) => place.startsWith("docs/own-methods.md")))(
  "the checker accepts the form at $place",
  ({ code }) => {
    const cwd = project({ "tsconfig.json": tsconfig(), "main.mts": code });
    expect(augmented(cwd, "check")).toEqual({ status: 0, stdout: "", stderr: "" });
  },
);

test("no block is of a kind that nothing runs", () => {
  // test/compat runs the configs and the commands.
  expect(new Set(blocks.map(({ language }) => language))).toEqual(
    new Set(["ts", "js", "sh", "text", "toml", "jsonc", "lua"]),
  );
});

describe("the examples in doc comments compile and are right", () => {
  const examplesIn = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".ts") && !/^(tools|compiler|checker|wrap)/.test(file))
      .flatMap((file) => [...readFileSync(join(folder, file), "utf8").matchAll(/@example (.*)/g)])
      .map(([, example]) => {
        const { statements, endOfFileToken } = ts.createSourceFile(
          "a.ts",
          example,
          ts.ScriptTarget.Latest,
          true,
        );
        const { pos, expression } = statements.at(-1);
        return [
          example.slice(0, pos),
          expression.getText(),
          endOfFileToken.getFullText().replace("//", ""),
        ];
      });

  test.each([
    ["types", 'import "augmented/all";'],
    [
      "src",
      `import { asMethod, augment, refine, refinement, statics, using } from "augmented";
       import { Tieable } from "augmented/refinements/arrays/tie";
       import { ${Object.keys(require("augmented/pure"))} } from "augmented/pure";`,
    ],
  ])("%s", (folder, imports) => {
    const examples = examplesIn(folder);
    const lines = examples.map(
      ([setUp, actual, expected]) => `{ ${setUp}is(${actual}, ${expected}); }`,
    );
    const source = [imports, ...lines].join("\n");
    expect(examples.length).toBeGreaterThan(40);
    expect(
      typeErrors(`${source}\ndeclare function is(actual: unknown, expected: unknown): void;`),
    ).toEqual([]);
    expect(execute(source)).toBe(examples.length);
  });
});

test("npm start prints the report that the README shows, and its program has no type error", () => {
  const { code } = blocks.find(
    ({ place, language }) => place.startsWith("README") && language === "text",
  );
  expect(run("npm", ["start", "--silent"])).toBe(code.trim());
  expect(node([require.resolve("typescript/bin/tsc"), "-p", "examples"])).toBe("");
});
