import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { node, root, temporaryFolder, writeFiles } from "../support/node";

const folder = temporaryFolder();
mkdirSync(join(folder, "node_modules"));
symlinkSync(root, join(folder, "node_modules/augmented"), "junction");
afterAll(() => rmSync(folder, { recursive: true }));

// Through a call, so that the names are unknown and every call is rewritten.
const header = `require("augmented").using(Object(require("augmented/refinements/arrays/tie").Tieable));
process.tied = [1, 2].tie(0);`;
const sample = JSON.stringify(require.resolve("lodash"));

test.each([
  [
    "lodash",
    `[program.chunk(program.sortBy(program.range(50), (n) => n % 7), 4), program.template("<%= a %>!")({ a: 1 }),
      program.merge({ a: [{ b: 1 }] }, { a: [{ c: 2 }] }), program([3, 1, 1]).uniq().map(String).value(),
      program.camelCase("Grüße an alle"), program.cloneDeep({ at: new Date(0) }), program.functions(program)]`,
  ],
  ["acorn", `program.parse(text, { ecmaVersion: "latest", locations: true })`],
  [
    "typescript",
    `(() => {
      const options = { strict: true, noEmit: true, types: [], lib: ["es2022"], module: "nodenext" };
      const { options: parsed } = program.convertCompilerOptionsFromJson(options, ".");
      const host = program.createCompilerHost(parsed);
      host.getDefaultLibLocation = () => "node_modules/typescript/lib";
      const checked = program.createProgram(["test/core/model.test.ts", "src/features/objects/pick.ts"], parsed, host);
      return [program.transpileModule(text, { compilerOptions: { target: "es2017" } }).outputText,
        program.getPreEmitDiagnostics(checked).map((problem) => program.formatDiagnostic(problem, host))];
    })()`,
  ],
])("%s gives the same results with every call rewritten", (name, expression) => {
  const original = require.resolve(name);
  const copy = join(
    writeFiles(folder, { [`${name}.js`]: header + readFileSync(original, "utf8") }),
    `${name}.js`,
  );
  const results = (file) =>
    node([
      "--import",
      "augmented/register",
      "--eval",
      `const program = require(${JSON.stringify(file)}), text = require("node:fs").readFileSync(${sample}, "utf8");
       const json = JSON.stringify(${expression});
       console.log(JSON.stringify({ tied: process.tied, size: json.length, hash: require("node:crypto").hash("sha1", json) }));`,
    ]);
  const plain = JSON.parse(results(original));
  expect(plain.size).toBeGreaterThan(1000);
  expect(JSON.parse(results(copy))).toEqual({ ...plain, tied: [1, 0, 2] });
});
