import type { Evaluator } from "./evaluate.js";
import { exportsOf } from "./exports.js";
import { shapeOf } from "./names.js";
import type { Part } from "./plan.js";
import { pathFrom } from "./unknown.js";
import type { Feature, Refinement, Refinements, Module } from "./value.js";

export interface Pruning {
  readonly root: Module;
  readonly evaluator: Evaluator;
  readonly isUsed: (feature: Feature) => boolean;
  /** Whether the project's own lists may be taken apart, which takes away the check on them. */
  readonly opensLists: boolean;
}

/** What to import in place of `value`, if that leaves a feature out of the bundle. */
export function partsOf(value: Refinements, pruning: Pruning): Part[] | undefined {
  const { root, isUsed, opensLists } = pruning;
  const parts: Part[] = [];
  let dropped = 0;

  function add(item: Refinements): boolean {
    if (item.kind === "features") {
      const used = item.features.filter(isUsed);
      dropped += item.features.length - used.length;
      parts.push(...used);
      return true;
    }
    if (item.module.isForeign || (item.module !== root && !opensLists)) return false;
    if (item.kind === "list") return item.items.every(add);
    const part = partFor(item, pruning);
    return !!part && parts.push(part) > 0;
  }
  return add(value) && dropped > 0 ? parts : undefined;
}

/** A refinement of the project can be imported from where it is made, if it is exported there. */
function partFor(refinement: Refinement, { root, evaluator }: Pruning): Part | undefined {
  const { module } = refinement;
  if (refinement.isNested) return undefined;
  if (module === root || module.parsed.program.sourceType !== "module") return undefined;
  const names = [...exportsOf(module.parsed).named.keys()];
  const exported = names.find((name) => evaluator.exportOf(module, name) === refinement);
  if (exported === undefined || !/^[\w$]+$/.test(exported)) return undefined;
  return {
    specifier: pathFrom(root.file, module.file),
    exported,
    shape: shapeOf(refinement),
  };
}
