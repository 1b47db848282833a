import { feature } from "../../core/feature.js";
import { reject } from "../../core/reject.js";
import type { NotCallable } from "../support/condition.js";

/**
 * Puts what `knot` makes of each two neighbours between them.
 * @example tie([1, 5, 12], (a, b) => a + b) // [1, 6, 5, 17, 12]
 */
export function tie<Item, Knot>(
  array: readonly Item[],
  knot: (left: Item, right: Item) => Knot,
): (Item | Knot)[];
/**
 * Puts a value between neighbours.
 * @example tie([1, 2, 3], "x") // [1, "x", 2, "x", 3]
 */
export function tie<Item, Knot>(array: readonly Item[], knot: Knot & NotCallable): (Item | Knot)[];
export function tie(array: readonly unknown[], knot: unknown): unknown[] {
  if (!Array.isArray(array)) reject("tie", "an array", array);
  if (knot == null) reject("tie", "a value or a function", knot);
  const { length } = array;
  if (length === 0) return [];

  const tied = new Array<unknown>(2 * length - 1);
  let left: unknown = (tied[0] = array[0]);
  for (let index = 1; index < length; index++) {
    const right: unknown = array[index];
    tied[2 * index - 1] = typeof knot === "function" ? knot(left, right) : knot;
    tied[2 * index] = left = right;
  }
  return tied;
}

/** Adds `tie` to arrays. */
export const Tieable = /* @__PURE__ */ feature([Array], {
  tie(knot: never) {
    return tie(this, knot);
  },
});
