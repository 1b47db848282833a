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

const searched = new Map<string, readonly Feature[]>();

/** The feature or the union that one of this package's modules exports under a name. */
export function featuresIn(specifier: string, name: string): Features | undefined {
  const key = `${specifier} ${name}`;
  const features = searched.get(key) ?? featuresNamed(name, specifier.slice(PREFIX.length));
  if (features.length === 0) return undefined;
  searched.set(key, features);
  return { kind: "features", features };
}

function featuresNamed(name: string, from: string): Feature[] {
  return FEATURES.filter((_, index) => {
    const { path, exported, union } = catalog[index];
    const isWhole = from === "all";
    const isFamily = isWhole || path.startsWith(`${from}/`);
    return name === exported
      ? isFamily || from === path
      : name === union
        ? isFamily
        : isWhole && name === "Augmented";
  });
}

/** The methods that send names: `toProc`, `pick` and so on. */
export const SENDERS: ReadonlySet<string> = new Set(senders);
