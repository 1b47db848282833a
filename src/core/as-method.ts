import { reject } from "./reject.js";

/**
 * Turns a function that takes its receiver first into a method, and keeps its generics.
 * @example refine(refinement(String, { toInt: asMethod(parseInt) }), (r) => r("ff").toInt(16)); // 255
 */
/* @__NO_SIDE_EFFECTS__ */
export function asMethod<This, Args extends unknown[], Result>(
  fn: (receiver: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  if (typeof fn !== "function") reject("asMethod", "a function", fn);
  // A constant, which the engine folds into the call.
  const target = fn;
  return function (...args) {
    return target(this, ...args);
  };
}
