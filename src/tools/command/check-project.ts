import { dirname, relative } from "node:path";
import { isInstalled } from "../../compiler/mentions.js";
import { check } from "../../checker/check.js";
import { isWarning, type Finding } from "../../checker/finding.js";
import { unmovable } from "../../checker/ignored.js";
import type { Settings } from "../../checker/project.js";
import { configFor } from "../shared/resolve.js";
import { typescriptFor } from "../shared/typescript.js";
import { configAt } from "./configs.js";
import { Fixer } from "./fixer.js";
import { classicLoader, type Loader } from "./loader.js";
import { loaderFor7 } from "./typescript-7.js";
import { recover } from "./write-files.js";

type Results = Map<string, { text: string; findings: Finding[] }>;

/** A new typing can bring the next call of a chain to light. No chain is this long. */
const FIX_PASSES = 100;

/** Prints the findings of a project and of those that it references, and returns the exit status. */
export async function checkProject(
  path: string | undefined,
  { fixes, ...settings }: Settings & { readonly fixes?: boolean },
): Promise<number> {
  const config = configAt(path ?? nearestConfig());
  const load = await loaderFor(config, settings);
  const notes = new Set<string>();
  const noting: Loader = (one) => {
    const loaded = load(one);
    for (const note of unmovable(loaded.project)) notes.add(note);
    return loaded;
  };
  const results = fixes ? await fixed(config, noting) : survey(config, noting);
  for (const note of notes) console.error(`augmented: ${note}`);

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

/** With the project's own TypeScript. */
async function loaderFor(config: string, settings: Settings): Promise<Loader> {
  const found = await typescriptFor(config);
  return found.kind === "classic"
    ? classicLoader(found.typescript, settings)
    : loaderFor7(found.sync, settings);
}

/** One pass makes all the fixes, and the next finds what is left. */
async function fixed(config: string, load: Loader): Promise<Results> {
  await recover(dirname(config));
  const fixer = new Fixer(dirname(config));
  try {
    for (let pass = 0; pass < FIX_PASSES; pass++) {
      const results = survey(config, load, fixer);
      if (!(await fixer.write())) return results;
    }
    return survey(config, load);
  } finally {
    fixer.report();
  }
}

function survey(
  config: string,
  load: Loader,
  fixer?: Fixer,
  results: Results = new Map(),
  seen = new Set<string>(),
): Results {
  if (seen.has(config)) return results;
  seen.add(config);
  const { errors, references, project, close } = load(config);
  try {
    const [error] = errors;
    if (error) throw new Error(`${relative("", error.fileName || config)}: ${error.text}`);
    // Each file is judged in its own project, so those come first.
    for (const reference of references) survey(configAt(reference), load, fixer, results, seen);
    const files = project.oracle.files.filter((one) => !isInstalled(one) && !results.has(one));
    const found = new Map(files.map((file) => [file, check(project, file)]));
    for (const [file, findings] of found)
      results.set(file, { text: project.oracle.textOf(file)!, findings });
    fixer?.plan(project, found);
  } finally {
    close?.();
  }
  return results;
}
