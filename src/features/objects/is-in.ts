import { feature } from "../../core/feature.js";
import { reject } from "../../core/reject.js";
import type { Widened } from "../support/send-types.js";

/** Anything that can be asked for a value, or searched for it. */
export type Collection<Value> =
  { has(value: Value): unknown } | { includes(value: Value): unknown } | Iterable<Widened<Value>>;

/**
 * Whether the collection holds the value, by its `has` or `includes`, or else by iterating it.
 * @example isIn(2, new Set([1, 2])) // true
 */
export function isIn<Value>(value: Value, collection: Collection<Value>): boolean;
export function isIn(value: unknown, given: unknown): boolean {
  const collection = given as Partial<Set<unknown> & unknown[]> | undefined;
  if (typeof collection?.has === "function") return !!collection.has(value);
  if (typeof collection?.includes === "function") return !!collection.includes(value);
  if (typeof collection?.[Symbol.iterator] !== "function") {
    reject("isIn", "a collection with has or includes, or an iterable", collection);
  }
  for (const item of collection as Iterable<unknown>) {
    if (item === value || Object.is(item, value)) return true;
  }
  return false;
}

/** Adds `isIn` to every value. */
export const In = /* @__PURE__ */ feature([Object], {
  isIn(collection: never) {
    return isIn(this, collection);
  },
});
