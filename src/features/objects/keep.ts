import { feature } from "../../core/feature.js";
import { holds, type Condition } from "../support/condition.js";

/**
 * Returns the value if the condition holds, and otherwise `false`.
 * @example keepIf(5, (n) => n > 3) // 5
 */
export function keepIf<Value>(value: Value, condition: Condition<Value>): Value | false {
  return holds(condition, value) && value;
}

/**
 * Returns the value unless the condition holds, and otherwise `false`.
 * @example keepUnless(5, (n) => n > 3) // false
 */
export function keepUnless<Value>(value: Value, condition: Condition<Value>): Value | false {
  return !holds(condition, value) && value;
}

/**
 * Returns `other` in place of `false`. Every other value stays, `0` and `""` too.
 * @example orElse(keepIf(0, true), 9) // 0
 */
export function orElse<Value, Other>(value: Value, other: Other): Exclude<Value, false> | Other {
  return value === false ? other : (value as Exclude<Value, false>);
}

/** Adds `keepIf`, `keepUnless` and `orElse` to every value. */
export const Iffy = /* @__PURE__ */ feature([Object], {
  keepIf(condition: never) {
    return keepIf(this, condition);
  },
  keepUnless(condition: never) {
    return keepUnless(this, condition);
  },
  orElse(other: never) {
    return orElse(this, other);
  },
});
