// The one piece through which every tool calls the compiler.
import { readFileSync } from "node:fs";
import type { Options } from "../../compiler/2-analyse/analyse.js";
import { plan, write } from "../../compiler/compile.js";
import type { Compiled } from "../../compiler/compiled.js";
import { resolveImport } from "./resolve.js";

type Resolved = string | undefined;
type Settings = Omit<Options, "host">;

export function readText(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}

export function compileFile(
  source: string,
  file: string,
  resolve: (specifier: string, importer: string) => Resolved = resolveImport,
): Compiled | undefined {
  return write(source, file, plan(source, file, { host: { resolve, read: readText } }));
}

/** For a resolver that has to be awaited: the analysis is repeated until it asks for nothing new. */
export async function compileFileAsync(
  source: string,
  file: string,
  resolveAsync: (specifier: string, importer: string) => Promise<Resolved>,
  settings: Settings = {},
): Promise<Compiled | undefined> {
  const answers = new Map<string, Resolved>();
  for (;;) {
    const questions: Promise<unknown>[] = [];
    const resolve = (specifier: string, importer: string): Resolved => {
      const key = `${importer}\0${specifier}`;
      if (!answers.has(key)) {
        answers.set(key, undefined);
        questions.push(
          resolveAsync(specifier, importer).then(
            (found) => answers.set(key, found),
            () => {},
          ),
        );
      }
      return answers.get(key);
    };
    const planned = plan(source, file, { ...settings, host: { resolve, read: readText } });
    if (questions.length === 0) return write(source, file, planned);
    await Promise.all(questions);
  }
}

/** Tells a bundled `using()` that a plugin was there, so that its error does not ask for one. */
export function markedAsCompiling(source: string, file: string): string | undefined {
  return /[\\/]core[\\/]compiler-mark\.m?js$/.test(file)
    ? source.replace("Boolean(0)", "Boolean(1)")
    : undefined;
}
