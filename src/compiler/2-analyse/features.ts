import { catalog } from "../../../generated/catalog.js";
import { senders } from "../../../generated/senders.js";
import type { Feature, Features } from "./value.js";

const PREFIX = "augmented/refinements/";

export const FEATURES = catalog.map(({ path, exported, methods, isOnObject }): Feature => ({
  exported,
  specifier: PREFIX + path,
  names: methods.map((name) => ({
    name,
    isAccessor: false,
    namespaces: isOnObject ? "lacking" : "none",
  })),
}));

export function isFeatureModule(specifier: string): boolean {
  return specifier.startsWith(PREFIX);
}

/** The feature or the union that one of this package's modules exports under a name. */
export function featuresIn(specifier: string, name: string): Features | undefined {
  const from = specifier.slice(PREFIX.length);
  const found = FEATURES.filter((_, index) => {
    const { path, exported, union } = catalog[index];
    const isWhole = from === "all";
    const isFamily = isWhole || path.startsWith(`${from}/`);
    return name === exported
      ? isFamily || from === path
      : name === union
        ? isFamily
        : isWhole && name === "Augmented";
  });
  return found.length > 0 ? { kind: "features", features: found } : undefined;
}

/** The methods that send names: `toProc`, `pick` and so on. */
export const SENDERS: ReadonlySet<string> = new Set(senders);
