import { feature } from "../../core/feature.js";
import { checkFunction } from "../support/checks.js";
import { holds, type Condition } from "../support/condition.js";

/**
 * Returns what `fn` makes of the value.
 * @example thru(5, (n) => n * 2) // 10
 */
export function thru<Value, Result>(value: Value, fn: (value: Value) => Result): Result;
/**
 * Returns what `fn` makes of the value, or the value when there is no `fn`.
 * @example thru(5) // 5
 */
export function thru<Value, Result = never>(
  value: Value,
  fn?: (value: Value) => Result,
): Value | Result;
export function thru(value: unknown, fn?: (value: unknown) => unknown): unknown {
  if (fn === undefined) return value;
  checkFunction("thru", fn);
  return fn(value);
}

/**
 * Returns what `fn` makes of the value if the condition holds, and otherwise the value.
 * @example thruIf(5, (n) => n > 3, (n) => n * 2) // 10
 */
export function thruIf<Value, Result>(
  value: Value,
  condition: Condition<Value>,
  fn: (value: Value) => Result,
): Value | Result {
  checkFunction("thruIf", fn);
  return holds(condition, value) ? fn(value) : value;
}

/**
 * Returns what `fn` makes of the value unless the condition holds, and otherwise the value.
 * @example thruUnless(5, (n) => n > 3, (n) => n * 2) // 5
 */
export function thruUnless<Value, Result>(
  value: Value,
  condition: Condition<Value>,
  fn: (value: Value) => Result,
): Value | Result {
  checkFunction("thruUnless", fn);
  return holds(condition, value) ? value : fn(value);
}

/** Adds `thru`, `thruIf` and `thruUnless` to every value. */
export const Thru = /* @__PURE__ */ feature([Object], {
  thru(fn: never) {
    return thru(this, fn);
  },
  thruIf(condition: never, fn: never) {
    return thruIf(this, condition, fn);
  },
  thruUnless(condition: never, fn: never) {
    return thruUnless(this, condition, fn);
  },
});
