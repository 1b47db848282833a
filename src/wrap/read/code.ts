// What a library's JavaScript shows that its typings do not. It is read, and never run.
import { exportsOf, isModule, type Module, type Modules } from "../../compiler/analysis.js";
import type { Project } from "../../checker/project.js";

export interface Code {
  /** Whether it is CommonJS in every tool, and was not compiled from an ES module. */
  readonly isPlainCommonJs: boolean;
  /** Whether it surely lacks an export. Importing that would stop the whole file from loading. */
  lacks(name: string): boolean;
}

/** `files` are what Node and bundlers would load. */
export function codeIn(project: Project, files: readonly string[]): Code {
  const sources = files.map((file) => project.sourceOf(file));
  const names = sources.map((one) => one && namesOf(one.module, one.evaluator.modules, new Set()));
  return {
    isPlainCommonJs:
      sources.length > 0 &&
      sources.every(
        (one) =>
          one &&
          !isModule(one.module, one.evaluator.modules.host) &&
          !mayBeCompiled(one.module, one.evaluator.modules, new Set()),
      ),
    lacks: (name) => names.some((some) => some && !some.includes(name)),
  };
}

/** There is no telling those of a CommonJS module. */
function namesOf(module: Module, modules: Modules, seen: Set<Module>): string[] | undefined {
  if (seen.has(module)) return [];
  if (/\.[cm]?tsx?$/.test(module.file) || !isModule(module, modules.host)) return undefined;
  seen.add(module);
  const { named, stars } = exportsOf(module.parsed);
  const passedOn = stars.map((star) => {
    const other = modules.import(star, module);
    return other && namesOf(other, modules, seen);
  });
  return passedOn.every((some) => !!some) ? [...named.keys(), ...passedOn.flat()] : undefined;
}

/** Where it says `__esModule`, Node and bundlers disagree on what a default import gives. */
function mayBeCompiled(module: Module, modules: Modules, seen: Set<Module>): boolean {
  if (seen.has(module)) return false;
  seen.add(module);
  const text = modules.host.read(module.file) ?? "";
  const relayed = Array.from(text.matchAll(RELAY), ([, path]) => modules.import(path, module));
  return (
    text.includes("__esModule") || relayed.some((one) => !one || mayBeCompiled(one, modules, seen))
  );
}

const RELAY = /\bmodule\.exports = require\(["']([^"'\n]+)["']\)/g;
