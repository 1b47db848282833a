import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { check } from "../../checker/check.js";
import { applyEdits, isWarning, type Finding } from "../../checker/finding.js";
import { isInstalledFile } from "../../checker/project.js";
import { configFor } from "../shared/resolve.js";
import { classicLoader, type Loader } from "./loader.js";
import { loaderFor7 } from "./typescript-7.js";
import { recover, writeFiles, type Write } from "./write-files.js";

type Results = Map<string, { text: string; findings: Finding[] }>;

/** Far more than one file has refinements to add or remove. */
const FIX_PASSES = 100;

/** Prints the findings of a project and of those that it references, and returns the exit status. */
export async function checkProject(path: string | undefined, fixes: boolean): Promise<number> {
  const config = configAt(path ?? nearestConfig());
  const load = await loaderFor(config);
  if (fixes) await recover(dirname(config));
  let results = survey(config, load);
  for (let pass = 0; fixes && pass < FIX_PASSES; pass++) {
    const writes = [...results].flatMap(([file, { text, findings }]) =>
      fixed(file, text, findings),
    );
    if (writes.length === 0) break;
    await writeFiles(dirname(config), writes);
    results = survey(config, load);
  }

  const paint = (code: number, text: string): string =>
    process.stdout.isTTY && !process.env.NO_COLOR ? `\x1b[${code}m${text}\x1b[0m` : text;
  let errors = 0;
  for (const [file, { text, findings }] of results) {
    for (const { kind, start, message } of findings) {
      const lines = text.slice(0, start).split(/\r\n|[\r\n\u2028\u2029]/);
      const level = isWarning(kind) ? paint(33, "warning") : paint(31, "error");
      console.log(
        `${relative("", file)}:${lines.length}:${lines.at(-1)!.length + 1} ${level} ${kind}: ${message}`,
      );
      errors += Number(!isWarning(kind));
    }
  }
  return errors > 0 ? 1 : 0;
}

function nearestConfig(): string {
  const found = configFor(process.cwd());
  if (!found) throw new Error("there is no tsconfig.json here or above. Name one with -p.");
  return found;
}

function configAt(path: string): string {
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? join(path, "tsconfig.json")
    : path;
  if (!existsSync(file)) throw new Error(`there is no ${file}`);
  return resolve(file).replaceAll("\\", "/");
}

/** With the project's own TypeScript. */
async function loaderFor(config: string): Promise<Loader> {
  const load = createRequire(config);
  let version: string;
  try {
    version = load("typescript/package.json").version;
  } catch {
    throw new Error("TypeScript is not installed in this project. Run: npm install -D typescript");
  }
  const [major, minor] = version.split(".").map(Number);
  if (major === 6 || (major === 5 && minor >= 3)) return classicLoader(load("typescript"));
  try {
    if (major === 7)
      return loaderFor7((await import(pathToFileURL(load.resolve("typescript/sync")).href)).API);
  } catch (cause) {
    throw new Error(
      `TypeScript ${version} has no typescript/sync, which the check needs. Use 5.3 to 6, or a later 7.`,
      { cause },
    );
  }
  throw new Error(`TypeScript ${version} is not supported. The check needs 5.3 to 7.`);
}

function survey(
  config: string,
  load: Loader,
  results: Results = new Map(),
  seen = new Set<string>(),
): Results {
  if (seen.has(config)) return results;
  seen.add(config);
  const { errors, references, project, close } = load(config);
  try {
    if (errors.length > 0) throw new Error(`${relative("", config)}: ${errors[0]}`);
    // Each file is judged in its own project, so those come first.
    for (const reference of references) survey(configAt(reference), load, results, seen);
    for (const file of project.oracle.files) {
      if (!isInstalledFile(file) && !results.has(file))
        results.set(file, { text: project.oracle.textOf(file)!, findings: check(project, file) });
    }
  } finally {
    close?.();
  }
  return results;
}

/** Each fix relies on the imports as they are, so a pass makes one in each file. */
function fixed(file: string, text: string, findings: readonly Finding[]): Write[] {
  const edits = findings.find(({ fix }) => fix)?.fix!.edits;
  return edits ? [{ file, was: text, text: applyEdits(text, edits) }] : [];
}
