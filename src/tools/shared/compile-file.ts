// The one piece through which every tool calls the compiler.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Options } from "../../compiler/2-analyse/analyse.js";
import { analyse, parse, write } from "../../compiler/compile.js";
import type { Compiled } from "../../compiler/compiled.js";
import { resolveImport } from "./resolve.js";

type Resolved = string | undefined;
export type Resolve = (specifier: string, importer: string) => Resolved;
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
  resolve: Resolve = resolveImport,
): Compiled | undefined {
  const parsed = parse(source, file);
  return (
    parsed && write(source, file, analyse(parsed, file, { host: { resolve, read: readText } }))
  );
}

/** What a tool's resolver has answered, or is about to. It holds for one build. */
export type Answers = Map<string, Resolved | Promise<unknown>>;

const keyOf = (specifier: string, importer: string): string => `${dirname(importer)}\0${specifier}`;

/** Repeats what the tool's resolver has answered, with no need to wait. */
export function resolverFrom(answers: Answers): Resolve {
  return (specifier, importer) => {
    const answer = answers.get(keyOf(specifier, importer));
    const isKnown = answers.has(keyOf(specifier, importer)) && typeof answer !== "object";
    return isKnown ? answer : resolveImport(specifier, importer);
  };
}

/** For a resolver that has to be awaited: the analysis is repeated until it asks for nothing new. */
export async function compileFileAsync(
  source: string,
  file: string,
  resolveAsync: (specifier: string, importer: string) => Promise<Resolved>,
  settings: Settings = {},
  answers: Answers = new Map(),
): Promise<Compiled | undefined> {
  const parsed = parse(source, file, !!settings.component?.script);
  while (parsed) {
    const questions: Promise<unknown>[] = [];
    const resolve = (specifier: string, importer: string): Resolved => {
      const key = keyOf(specifier, importer);
      if (!answers.has(key)) {
        const asked = resolveAsync(specifier, importer).catch(() => undefined);
        answers.set(
          key,
          asked.then((found) => answers.set(key, found)),
        );
      }
      const answer = answers.get(key);
      return typeof answer === "object" ? void questions.push(answer) : answer;
    };
    const plan = analyse(parsed, file, { ...settings, host: { resolve, read: readText } });
    if (questions.length === 0) return write(source, file, plan);
    await Promise.all(questions);
  }
}

/** Tells a bundled `using()` that a plugin was there, so that its error does not ask for one. */
export function markedAsCompiling(source: string, file: string): string | undefined {
  return /[\\/]core[\\/]compiler-mark\.m?js$/.test(file)
    ? source.replace("Boolean(0)", "Boolean(1)")
    : undefined;
}
