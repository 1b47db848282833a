// What a `using` takes in place of a refinement or a list that holds more than its file uses.
import { shapeOf } from "../names.js";
import type { Part } from "../plan.js";
import { namesOf, type Features, type Name } from "../value.js";
import { copyHandleOf, handleFor, isSpread } from "./definitions.js";
import type { HandleImports } from "./handle-imports.js";
import type { Hop, Supply } from "./supply.js";

export interface Pruning {
  readonly isUsed: (name: Name) => boolean;
  readonly imports: HandleImports;
  readonly runsAtOnce: boolean;
}

export function featuresUsed({ features }: Features, isUsed: Pruning["isUsed"]): Part[] {
  return features
    .filter(({ names }) => names.some(isUsed))
    .map(({ specifier, exported }) => ({ kind: "feature", specifier, exported }));
}

/** `before` is the way to the list that the supply is an item of. `watch` is that of a copy of it. */
export function partsOf(
  supply: Supply,
  pruning: Pruning,
  before: readonly Hop[] = [],
  watch?: () => string,
): Part[] | undefined {
  const { isUsed, imports, runsAtOnce } = pruning;
  if (supply.kind === "features") return featuresUsed(supply.value, isUsed);
  if (supply.kind === "made" && !supply.definition.value.names.some(isUsed)) return [];
  const hops = [...before, ...supply.hops];
  const specifier = imports.specifierFor({ file: supply.file, hops }, runsAtOnce);
  if (specifier === undefined) return undefined;
  const local = (handle: string): string => imports.local(specifier, handle);

  if (supply.kind === "made") {
    const { definition } = supply;
    return definition.value.names
      .filter(isUsed)
      .map(({ name }) => ({ kind: "handle", local: local(handleFor(definition, name)) }));
  }
  const parts = supply.definition.items.flatMap((item, index): Part[] => {
    const inner = supply.items[index];
    const copy = isSpread(item) ? () => local(copyHandleOf(item)) : undefined;
    const taken = inner && partsOf(inner, pruning, hops, copy);
    if (taken) return taken;
    // Unlike a list, a refinement cannot gain a name.
    if (item.value.kind !== "list" && !namesOf(item.value).some(isUsed)) return [];
    return [{ kind: "handle", local: local(item.handle), shape: shapeOf(item.value) }];
  });
  return [{ kind: "list", watch: watch?.() ?? local(supply.definition.handle), parts }];
}
