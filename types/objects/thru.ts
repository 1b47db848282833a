import type { Condition } from "../../src/features/support/condition.js";

declare global {
  interface Object {
    /**
     * Returns what `fn` makes of the value.
     * @example (5).thru((n) => n * 2) // 10
     */
    thru<Value, Result>(this: Value, fn: (value: Value) => Result): Result;
    /**
     * Returns what `fn` makes of the value, or the value when there is no `fn`.
     * @example (5).thru() // 5
     */
    thru<Value, Result = never>(this: Value, fn?: (value: Value) => Result): Value | Result;
    /**
     * Returns what `fn` makes of the value if the condition holds, and otherwise the value.
     * @example (5).thruIf((n) => n > 3, (n) => n * 2) // 10
     */
    thruIf<Value, Result>(
      this: Value,
      condition: Condition<Value>,
      fn: (value: Value) => Result,
    ): Value | Result;
    /**
     * Returns what `fn` makes of the value unless the condition holds, and otherwise the value.
     * @example (5).thruUnless((n) => n > 3, (n) => n * 2) // 5
     */
    thruUnless<Value, Result>(
      this: Value,
      condition: Condition<Value>,
      fn: (value: Value) => Result,
    ): Value | Result;
  }
}
