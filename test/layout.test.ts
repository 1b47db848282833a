import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { attempt } from "./support/node";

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
  ["wrap", ["checker", "compiler"]],
])("%s imports only from %j", (part, allowed) => {
  const reached = [...imports]
    .filter(([file]) => file.startsWith(`src/${part}/`))
    .flatMap(([, targets]) => targets.filter((target) => target.startsWith("src/")))
    .map((target) => target.split("/")[1]);
  expect(new Set(reached)).toEqual(new Set([part, ...allowed]));
});

/** A tool's folder may import that of a tool which it runs on, or whose interface it has. */
const BUILDS_ON = {
  metro: ["babel"],
  next: ["webpack"],
  nuxt: ["rollup", "vite", "webpack"],
  register: ["bun"],
  rolldown: ["rollup"],
  rspack: ["webpack"],
  vite: ["esbuild", "rollup"],
};
const toolOf = (file) => /^src\/tools\/([^/]+)/.exec(file)?.[1];

test("a tool imports only from its own folder, from shared/ and from the tools that it builds on", () => {
  const strays = [...imports].flatMap(([file, targets]) => {
    const allowed = [undefined, "shared", toolOf(file), ...(BUILDS_ON[toolOf(file)] ?? [])];
    // The command starts the language server, and shares nothing else with it.
    if (file === "src/tools/command/main.ts") allowed.push("lsp");
    return targets.filter((one) => !allowed.includes(toolOf(one))).map((one) => `${file}: ${one}`);
  });
  expect(strays).toEqual([]);
});

test("each file in shared/ serves tools that do not build on each other", () => {
  const usersOf = (shared) =>
    [...imports]
      .filter(([, targets]) => targets.includes(shared))
      .flatMap(([file]) => (toolOf(file) === "shared" ? usersOf(file) : toolOf(file)));
  const isShared = (users) =>
    new Set(users.filter((tool) => !BUILDS_ON[tool]?.some((base) => users.includes(base)))).size >
    1;
  const files = [...imports.keys()].filter((file) => toolOf(file) === "shared");
  expect([files.length > 5, files.filter((file) => !isShared(usersOf(file)))]).toEqual([true, []]);
});

test.each([
  ["src/checker/check.ts", "../compiler/2-analyse/value.js", 1],
  ["src/tools/vite/plugin.ts", "../../compiler/compiled.js", 1],
  ["src/tools/vite/plugin.ts", "../../compiler/compile.js", 0],
])("ESLint on an import in %s of %s exits with %d", (file, specifier, status) => {
  const args = ["node_modules/eslint/bin/eslint.js", "--stdin", "--stdin-filename", file];
  const result = attempt(process.execPath, args, { input: `export * from "${specifier}";` });
  expect([result.status, result.stdout.includes("its doors")]).toEqual([status, status === 1]);
});
