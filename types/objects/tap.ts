import type { Condition } from "../../src/features/support/condition.js";

declare global {
  interface Object {
    /**
     * Calls `fn` with the value, and returns the value.
     * @example [1].tap((list) => list.push(2)) // [1, 2]
     */
    tap<Value>(this: Value, fn: (value: Value) => unknown): Value;
    /**
     * Calls `fn` with the value if the condition holds, and returns the value.
     * @example [1].tapIf((list) => list.length < 2, (list) => list.push(2)) // [1, 2]
     */
    tapIf<Value>(this: Value, condition: Condition<Value>, fn: (value: Value) => unknown): Value;
    /**
     * Calls `fn` with the value unless the condition holds, and returns the value.
     * @example [1].tapUnless(true, (list) => list.push(2)) // [1]
     */
    tapUnless<Value>(
      this: Value,
      condition: Condition<Value>,
      fn: (value: Value) => unknown,
    ): Value;
  }
}
