// What a library's JavaScript shows that its typings do not. It is read, and never run.
import { isBuiltin } from "node:module";
import { exportsOf, isModule, type Module, type Modules } from "../../compiler/analysis.js";
import { leadsTo } from "../../checker/fixes/circles.js";
import type { Project } from "../../checker/project.js";

export interface Code {
  /** Whether it is one object, which a default import gives in every tool. */
  readonly isOneObject: boolean;
  /** Whether it surely lacks an export. Asking for that would stop the whole file from loading. */
  lacks(name: string): boolean;
  /** The same for a member of its default export. */
  lacksMember(name: string): boolean;
  /** Whether loading it loads this file of the project. */
  imports(file: string): boolean;
}

/** `files` are what Node and bundlers would load. */
export function codeIn(project: Project, specifier: string, files: readonly string[]): Code {
  if (isBuiltin(specifier)) {
    const lacks = (name: string): boolean =>
      name !== "default" && !(name in process.getBuiltinModule(specifier)!);
    return { isOneObject: false, lacks, lacksMember: lacks, imports: () => false };
  }
  const builds = files.map((file) => {
    const source = project.sourceOf(file);
    if (!source) return { names: undefined, isOneObject: false };
    const [module, { modules }] = [source.module, source.evaluator];
    const names = namesOf(module, modules, new Set());
    const isOneObject = isModule(module, modules.host)
      ? names?.join() === "default"
      : !mayBeCompiled(module, modules, new Set());
    return { names, isOneObject };
  });
  const isOneObject = builds.length > 0 && builds.every((one) => one.isOneObject);
  return {
    isOneObject,
    lacks: (name) => builds.some(({ names }) => names && !names.includes(name)),
    lacksMember: () => false,
    imports: (file) => files.some((one) => leadsTo(project, one, file)),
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
