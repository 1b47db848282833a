import type { Shape } from "../../runtime/expected.js";
import type { Names } from "./plan.js";
import { isReleasedApart, namesOf, type Name, type Refinements } from "./value.js";

export function toNames(names: readonly Name[], isOpaque: boolean): Names {
  return {
    calls: new Set(names.map(({ name }) => name)),
    accesses: new Map(names.filter(({ isAccessor }) => isAccessor).map((one) => [one.name, one])),
    isOpaque,
  };
}

export function joinNames(all: readonly Names[]): Names {
  return {
    calls: new Set(all.flatMap(({ calls }) => [...calls])),
    accesses: new Map(all.flatMap(({ accesses }) => [...accesses])),
    isOpaque: all.some(({ isOpaque }) => isOpaque),
  };
}

const shapes = new WeakMap<Refinements, Shape>();

/** What `expected` in the runtime compares the value with. */
export function shapeOf(value: Refinements): Shape {
  if (!shapes.has(value)) shapes.set(value, newShapeOf(value));
  return shapes.get(value)!;
}

export function wordsFor(names: readonly Name[]): string {
  const words = names.map(({ name, isAccessor }) => (isAccessor ? "." : "") + name);
  return [...new Set(words)].sort().join(" ");
}

function newShapeOf(value: Refinements): Shape {
  const text = wordsFor(namesOf(value));
  if (value.kind === "features" || isReleasedApart(value.module)) return { only: text };
  if (value.kind === "refinement") return text;
  return value.items.map((item) =>
    value.spreads.has(item)
      ? { ...(shapeOf(item) as { only: string }), isSpread: true }
      : shapeOf(item),
  );
}
