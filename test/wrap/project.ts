import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { tsconfig } from "../checker/project";
import { augmented } from "../support/command";
import { attempt, node } from "../support/node";
import { projects } from "../support/project";

/** Makes projects of ES modules that have TypeScript and these packages. */
export function wrapProjects(...linked) {
  const project = projects("typescript", ...linked);
  return (files = {}, options = {}) =>
    project({
      "package.json": '{ "name": "app", "type": "module" }',
      "tsconfig.json": tsconfig({ allowJs: false, checkJs: false, ...options }),
      ...files,
    });
}

/** The files of a package in node_modules. */
export const packaged = (name, files, manifest = {}) =>
  Object.fromEntries(
    Object.entries({ "package.json": JSON.stringify({ name, ...manifest }), ...files }).map(
      ([file, text]) => [`node_modules/${name}/${file}`, text],
    ),
  );

/** Runs a `wrap` that has to succeed, and returns what it printed. */
export function wrap(cwd, line) {
  const { status, stdout, stderr } = augmented(cwd, "wrap", ...line.split(" "));
  expect([stderr, status]).toEqual(["", 0]);
  return stdout;
}

export const read = (cwd, file) => readFileSync(join(cwd, file), "utf8");

export const contentsOf = (cwd) =>
  readdirSync(cwd, { recursive: true }).map((name) => [
    name,
    statSync(join(cwd, name)).isFile() && read(cwd, name),
  ]);

export const tsc = (cwd, ...flags) =>
  attempt(process.execPath, [require.resolve("typescript/bin/tsc"), ...flags], { cwd }).stdout;

/** Compiles the project, and returns what its main file prints. */
export function output(cwd, main = "main.js") {
  expect(tsc(cwd, "--outDir", "out")).toBe("");
  return node(["--import", "augmented/register", `out/${main}`], { cwd });
}

/** A program that prints expressions under a `using` of `Text` from ./methods.js. */
export const printing = (...expressions) => `import { using } from "augmented";
  import { Text } from "./methods.js";
  declare const console: { log(...values: unknown[]): void };
  using(Text);
  console.log(${expressions.join(", ")});`;
