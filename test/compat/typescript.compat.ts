import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { attempt, root, writeFiles } from "../support/node";
import { installed, scratch } from "./support";

const fixtures = join(root, "test/types/fixtures");
const cwd = scratch("typescript", {
  "both.mts":
    'import "augmented/all"; import "./both.cjs"; import plugin from "augmented/plugin/vite"; plugin().name.squish();',
  "both.cts":
    'import "augmented/all"; import jest = require("augmented/jest"); export const name = jest.createTransformer.name.toProc();',
});
writeFiles(cwd, {
  "decimal.mts": `import "augmented/symbols"; import { Decimal } from "decimal.js"; const row = { p: new Decimal(1) };
    // @ts-expect-error it would be compared as text
    "p".gt()(row, row);`,
});
cpSync(fixtures, cwd, { recursive: true });

describe.each([
  ["5.3", "ts53"],
  ["5.9", "ts59"],
  ["6", "ts6"],
  ["7", "ts7"],
])("TypeScript %s", (version, name) => {
  const files = readdirSync(fixtures).filter(
    (file) => version !== "5.3" || file !== "iterator-object.ts",
  );

  test.each([...files, "both.mts", "decimal.mts"])("accepts %s", (file) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: "es2022",
      lib: ["es2022"],
      module: "nodenext",
      types: [],
      skipLibCheck: file === "as-method.ts",
    };
    const config = join(
      scratch(`typescript/${name}`, {
        "tsconfig.json": JSON.stringify({ compilerOptions, files: [`../${file}`] }),
      }),
      "tsconfig.json",
    );
    const { status, stdout } = attempt(
      process.execPath,
      [installed(`${name}/bin/tsc`), "-p", config],
      { cwd },
    );
    expect([stdout, status]).toEqual(["", 0]);
  });
});
