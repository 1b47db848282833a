import type { Condition } from "../../src/features/support/condition.js";

declare global {
  interface Object {
    /**
     * Returns the value if the condition holds, and otherwise `false`.
     * @example (5).keepIf((n) => n > 3) // 5
     */
    keepIf<Value>(this: Value, condition: Condition<Value>): Value | false;
    /**
     * Returns the value unless the condition holds, and otherwise `false`.
     * @example (5).keepUnless((n) => n > 3) // false
     */
    keepUnless<Value>(this: Value, condition: Condition<Value>): Value | false;
    /**
     * Returns `other` in place of `false`. Every other value stays, `0` and `""` too.
     * @example (0).keepIf(true).orElse(9) // 0
     */
    orElse<Value, Other>(this: Value, other: Other): Exclude<Value, false> | Other;
  }
}
