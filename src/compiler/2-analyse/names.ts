import type { Shape } from "../../runtime/expected.js";
import type { Names } from "./plan.js";
import { namesOf, type Name, type Refinements } from "./value.js";

export function toNames(names: readonly Name[], isOpaque: boolean): Names {
  const wordsOf = (some: readonly Name[]): Set<string> => new Set(some.map(({ name }) => name));
  return {
    calls: wordsOf(names),
    accesses: wordsOf(names.filter(({ isAccessor }) => isAccessor)),
    isOpaque,
  };
}

export function joinNames(all: readonly Names[]): Names {
  return {
    calls: new Set(all.flatMap(({ calls }) => [...calls])),
    accesses: new Set(all.flatMap(({ accesses }) => [...accesses])),
    isOpaque: all.some(({ isOpaque }) => isOpaque),
  };
}

/** What `expected` in the runtime compares the value with. */
export function shapeOf(value: Refinements): Shape {
  const words = namesOf(value).map(({ name, isAccessor }) => (isAccessor ? "." : "") + name);
  const text = [...new Set(words)].sort().join(" ");
  if (value.kind === "features") return { only: text, isFeature: true };
  if (value.module.isForeign) return { only: text };
  if (value.kind === "refinement") return text;
  return value.items.map((item) =>
    item === value.spread
      ? { ...(shapeOf(item) as { only: string }), isSpread: true }
      : shapeOf(item),
  );
}
