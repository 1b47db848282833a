import { sendingFeature } from "../../core/feature.js";
import { reject } from "../../core/reject.js";
import type { Find } from "../../core/within.js";
import type { Sent } from "../support/send-types.js";
import { toStep } from "../support/step.js";

/**
 * Maps each element's named member to that element. The last element with a key wins.
 * @example indexBy(["a", "bb", "c"], "length") // new Map([[1, "c"], [2, "bb"]])
 */
export function indexBy<Item, Name extends keyof Item>(
  items: Iterable<Item>,
  step: Name,
): Map<Sent<Item, Name>, Item>;
/**
 * Maps what `step` makes of each element to that element. The last element with a key wins.
 * @example indexBy([1, 2, 3], (n) => n % 2) // new Map([[1, 3], [0, 2]])
 */
export function indexBy<Item, Key>(
  items: Iterable<Item>,
  step: (item: Item) => Key,
): Map<Key, Item>;
export function indexBy(items: Iterable<unknown>, step: unknown): Map<unknown, unknown> {
  return toIndex(items, step);
}

function toIndex(items: Iterable<unknown>, step: unknown, find?: Find): Map<unknown, unknown> {
  if (typeof items?.[Symbol.iterator] !== "function") reject("indexBy", "an iterable", items);
  const keyOf = toStep("indexBy", step, find);
  const index = new Map<unknown, unknown>();
  for (const item of items) index.set(keyOf(item), item);
  return index;
}

/** Node 20 has no global `Iterator`, though its iterators share a prototype all the same. */
function iteratorClass(): { prototype: object } {
  return { prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())) };
}

/** Adds `indexBy` to arrays, sets and iterators. */
export const Indexing = /* @__PURE__ */ sendingFeature(
  [Array, Set, /* @__PURE__ */ iteratorClass()],
  (find) => ({
    indexBy(step: never) {
      return toIndex(this, step, find);
    },
  }),
);
