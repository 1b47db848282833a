import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

/** Type imports count too. */
const imports = new Map(
  readdirSync("src", { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join("src", name))
    .map((file) => [
      file,
      ts
        .preProcessFile(readFileSync(file, "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => join(dirname(file), fileName).replace(/js$/, "ts")),
    ]),
);

test("no files import each other in a circle", () => {
  const left = new Map(imports);
  for (let size = 0; size !== left.size;) {
    size = left.size;
    for (const [file, targets] of left)
      if (!targets.some((one) => left.has(one))) left.delete(file);
  }
  expect([imports.size > 50, [...left.keys()]]).toEqual([true, []]);
});

test.each([
  ["core", []],
  ["features", ["core"]],
  ["runtime", ["core"]],
  ["compiler", ["runtime"]],
  ["checker", ["compiler"]],
])("%s imports only from %j", (part, allowed) => {
  const reached = [...imports]
    .filter(([file]) => file.startsWith(`src/${part}/`))
    .flatMap(([, targets]) => targets.filter((target) => target.startsWith("src/")))
    .map((target) => target.split("/")[1]);
  expect(new Set(reached)).toEqual(new Set([part, ...allowed]));
});
