import { reject } from "./reject.js";

/**
 * Turns a function that takes its receiver first into a method, and keeps its generics and its `length`.
 * @example refine(refinement(String, { toInt: asMethod(parseInt) }), (r) => r("ff").toInt(16)); // 255
 */
/* @__NO_SIDE_EFFECTS__ */
export function asMethod<This, Args extends unknown[], Result>(
  fn: (receiver: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  if (typeof fn !== "function") reject("asMethod", "a function", fn);
  // A constant, which the engine folds into the call.
  const target = fn;
  const method = function (this: This, ...args: Args): Result {
    return target(this, ...args);
  };
  return Object.defineProperty(method, "length", { value: Math.max(fn.length - 1, 0) });
}
