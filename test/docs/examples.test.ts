import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { blocks } from "../support/docs";
import { node, root, run } from "../support/node";
import { diagnostics } from "../support/typescript";

const folder = join(root, ".results/docs");
mkdirSync(folder, { recursive: true });

/** Runs TypeScript in a process of its own, and returns how many assertions it reached. */
function execute(source) {
  const counted = `import assert from "node:assert/strict"; let reached = 0;
    const is = (actual, expected) => (reached++, assert.deepEqual(actual, expected));
    const fails = (fn, name) => (reached++, assert.throws(fn, { name }));
    ${source}\nconsole.log(reached);`;
  const file = join(folder, "example.mjs");
  writeFileSync(
    file,
    ts.transpile(counted, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext }),
  );
  return Number(node(["--import", "augmented/register", file]));
}

const typeErrors = (source) => {
  const file = join(folder, "example.mts");
  return diagnostics([file], { types: ["node"], skipLibCheck: true }, { [file]: source });
};

test.each(blocks.filter(({ language }) => language === "ts"))(
  "$place compiles and is right",
  ({ code }) => {
    const asserting = code
      .replace(/^(.*); \/\/ => (.*)$/gm, "is($1, $2);")
      .replace(/^(.*); \/\/ throws (\w+)$/gm, 'fails(() => $1, "$2");');
    expect(typeErrors(code)).toEqual([]);
    expect(execute(asserting)).toBe(code.match(/\/\/ (=>|throws)/g).length);
  },
);

test("no block is of a kind that nothing runs", () => {
  // test/compat runs the configs and the commands.
  expect(new Set(blocks.map(({ language }) => language))).toEqual(
    new Set(["ts", "js", "sh", "text", "toml"]),
  );
});

describe("the examples in doc comments compile and are right", () => {
  const examplesIn = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".ts") && !/^(tools|compiler|checker)/.test(file))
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

test("npm start", () => {
  expect(run("npm", ["start", "--silent"]).split("\n")).toEqual([
    "global: [ 1, 'x', 2, 'x', 3 ]",
    "in a scope: b",
    "after it: undefined",
    "across an await: { id: 1, name: 'Ada' }",
    "pure: plain functions",
  ]);
});

test("examples/using.mjs", () => {
  expect(node(["--import", "augmented/register", "examples/using.mjs"])).toBe(
    "one file and no prototype.\non Array.prototype: false",
  );
});
