import { feature } from "../../core/feature.js";
import { checkFunction } from "../support/checks.js";
import { holds, type Condition } from "../support/condition.js";

/**
 * Calls `fn` with the value, and returns the value.
 * @example tap([1], (list) => list.push(2)) // [1, 2]
 */
export function tap<Value>(value: Value, fn: (value: Value) => unknown): Value {
  checkFunction("tap", fn);
  fn(value);
  return value;
}

/**
 * Calls `fn` with the value if the condition holds, and returns the value.
 * @example tapIf([1], (list) => list.length < 2, (list) => list.push(2)) // [1, 2]
 */
export function tapIf<Value>(
  value: Value,
  condition: Condition<Value>,
  fn: (value: Value) => unknown,
): Value {
  checkFunction("tapIf", fn);
  if (holds(condition, value)) fn(value);
  return value;
}

/**
 * Calls `fn` with the value unless the condition holds, and returns the value.
 * @example tapUnless([1], true, (list) => list.push(2)) // [1]
 */
export function tapUnless<Value>(
  value: Value,
  condition: Condition<Value>,
  fn: (value: Value) => unknown,
): Value {
  checkFunction("tapUnless", fn);
  if (!holds(condition, value)) fn(value);
  return value;
}

/** Adds `tap`, `tapIf` and `tapUnless` to every value. */
export const Tappable = /* @__PURE__ */ feature([Object], {
  tap(fn: never) {
    return tap(this, fn);
  },
  tapIf(condition: never, fn: never) {
    return tapIf(this, condition, fn);
  },
  tapUnless(condition: never, fn: never) {
    return tapUnless(this, condition, fn);
  },
});
