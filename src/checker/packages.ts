// The refinements of installed packages. Their declarations do not say what they hold, so their code is read.
import {
  exportsOf,
  type Evaluator,
  type Module,
  type Modules,
  type Refinement,
  type Value,
} from "../compiler/analysis.js";
import { MENTIONS_PACKAGE } from "../compiler/mentions.js";
import type { Oracle } from "./oracle.js";

export const AUGMENTS = /\bdeclare (global|module)\b/;

/** The names of the packages that depend on this one and bring typings into the program. */
export function packagesWithTypings(oracle: Oracle): string[] {
  const names = oracle.files.flatMap((file) => {
    const [, folder, name] = /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(file) ?? [];
    const hasTypings = name && name !== "augmented" && AUGMENTS.test(oracle.textOf(file) ?? "");
    return hasTypings && MENTIONS_PACKAGE.test(oracle.textOf(`${folder}/package.json`) ?? "")
      ? [name]
      : [];
  });
  return [...new Set(names)];
}

/** Each refinement with an export that has it. The narrowest exports come first. */
export function refinementsFrom(
  entry: Module,
  modules: Modules,
  evaluator: Evaluator,
): [Refinement, name: string][] {
  return exportedNames(entry, modules, new Set())
    .map((name) =>
      refinementsIn(evaluator.exportOf(entry, name)).map((one): [Refinement, string] => [
        one,
        name,
      ]),
    )
    .sort((a, b) => a.length - b.length)
    .flat();
}

function exportedNames(module: Module, modules: Modules, seen: Set<Module>): string[] {
  if (seen.has(module)) return [];
  const { named, stars } = exportsOf(module.parsed);
  const others = stars.flatMap((star) => modules.import(star, module) ?? []);
  return [
    ...named.keys(),
    ...others.flatMap((other) => exportedNames(other, modules, seen.add(module))),
  ];
}

function refinementsIn(value: Value): Refinement[] {
  if (value.kind === "list") return value.items.flatMap(refinementsIn);
  return value.kind === "refinement" ? [value] : [];
}
