import { sendingFeature } from "../../core/feature.js";
import { reject } from "../../core/reject.js";
import type { Find } from "../../core/within.js";
import { isName } from "../support/checks.js";
import type { Sendable, Sent } from "../support/send-types.js";
import type { Settled } from "../support/settled.js";
import { send } from "../support/send.js";

/** What `splat(name)` sends along: the rest of a tuple, or one more of an array's items. */
export type SplatArgs<Items extends readonly unknown[]> = Items extends readonly [
  unknown,
  ...infer Rest,
]
  ? Rest
  : [Items[number]];

/**
 * Spreads the array into a function's arguments.
 * @example splat([3, 9], Math.max) // 9
 */
export function splat<Items extends readonly unknown[], Result>(
  array: Items,
  step: (...items: Settled<Items>) => Result,
): Result;
/**
 * Sends a name to the first element, with the others as its arguments.
 * @example splat([[1], [2], [3]], "concat") // [1, 2, 3]
 */
export function splat<Items extends readonly unknown[], Name extends PropertyKey>(
  array: Items,
  step: Name & Sendable<Items[0], Name, SplatArgs<Items>>,
): Sent<Items[0], Name, SplatArgs<Items>>;
export function splat(array: readonly unknown[], step: unknown): unknown {
  return spread(array, step);
}

function spread(array: readonly unknown[], step: unknown, find?: Find): unknown {
  if (!Array.isArray(array)) reject("splat", "an array", array);
  if (typeof step === "function") return step(...array);
  if (!isName(step)) reject("splat", "a function or a name", step);
  return send("splat", array[0], step, array.slice(1), find);
}

/** Adds `splat` to arrays. */
export const Splattable = /* @__PURE__ */ sendingFeature([Array], (find) => ({
  splat(step: never) {
    return spread(this, step, find);
  },
}));
