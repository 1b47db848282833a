import { feature } from "../../core/feature.js";
import { checkName, isA } from "../support/checks.js";
import type { Equality, EqualityArgs, Order, OrderArgs } from "../support/compare-types.js";
import { ordering } from "../support/ordering.js";
import { send } from "../support/send.js";
import { unbox } from "../support/unbox.js";

/**
 * Returns a test of whether the member equals `value` or, with none, a second object's.
 * @example [{ n: 1 }, { n: 2 }].filter(eq("n", 2)) // [{ n: 2 }]
 */
export function eq<Name extends PropertyKey, Args extends EqualityArgs>(
  name: Name,
  ...value: Args
): Equality<Name, Args> {
  return comparing("eq", name, value, same);
}

/**
 * Returns a test of whether the member differs from `value` or, with none, a second object's.
 * @example [{ n: 1 }, { n: 2 }].filter(neq("n", 2)) // [{ n: 1 }]
 */
export function neq<Name extends PropertyKey, Args extends EqualityArgs>(
  name: Name,
  ...value: Args
): Equality<Name, Args> {
  return comparing("neq", name, value, (a, b) => !same(a, b));
}

/**
 * Returns a test of whether the member is less than `value` or, with none, a second object's.
 * @example [{ n: 1 }, { n: 2 }].filter(lt("n", 2)) // [{ n: 1 }]
 */
export function lt<Name extends PropertyKey, Args extends OrderArgs>(
  name: Name,
  ...value: Args
): Order<Name, Args> {
  return comparing(
    "lt",
    name,
    value,
    ordering("lt", (a, b) => a < b),
  );
}

/**
 * Returns a test of whether the member is at most `value` or, with none, a second object's.
 * @example [{ n: 2 }, { n: 3 }].filter(lte("n", 2)) // [{ n: 2 }]
 */
export function lte<Name extends PropertyKey, Args extends OrderArgs>(
  name: Name,
  ...value: Args
): Order<Name, Args> {
  return comparing(
    "lte",
    name,
    value,
    ordering("lte", (a, b) => a <= b || same(a, b)),
  );
}

/**
 * Returns a test of whether the member is greater than `value` or, with none, a second object's.
 * @example [{ n: 2 }, { n: 3 }].filter(gt("n", 2)) // [{ n: 3 }]
 */
export function gt<Name extends PropertyKey, Args extends OrderArgs>(
  name: Name,
  ...value: Args
): Order<Name, Args> {
  return comparing(
    "gt",
    name,
    value,
    ordering("gt", (a, b) => a > b),
  );
}

/**
 * Returns a test of whether the member is at least `value` or, with none, a second object's.
 * @example [{ n: 1 }, { n: 2 }].filter(gte("n", 2)) // [{ n: 2 }]
 */
export function gte<Name extends PropertyKey, Args extends OrderArgs>(
  name: Name,
  ...value: Args
): Order<Name, Args> {
  return comparing(
    "gte",
    name,
    value,
    ordering("gte", (a, b) => a >= b || same(a, b)),
  );
}

function comparing<Test>(
  method: string,
  name: PropertyKey,
  args: unknown[],
  relation: (a: number, b: number) => boolean,
): Test {
  checkName(method, name);
  const read = (receiver: unknown): number => send(method, receiver, name) as number;
  // By count, because `undefined` is a value to compare with like any other.
  return (
    args.length > 0
      ? (a: unknown) => relation(read(a), args[0] as number)
      : (a: unknown, b: unknown) => relation(read(a), read(b))
  ) as Test;
}

function same(a: unknown, b: unknown): boolean {
  if (typeof a === "object" && isA("Date", a) && isA("Date", b)) return same(+a!, +b!);
  return a === b || Object.is(a, b);
}

/** Adds `eq`, `neq`, `lt`, `lte`, `gt` and `gte` to strings and symbols. */
export const Comparing = /* @__PURE__ */ feature([String, Symbol], {
  eq(...value: []) {
    return eq(unbox(this), ...value);
  },
  neq(...value: []) {
    return neq(unbox(this), ...value);
  },
  lt(...value: []) {
    return lt(unbox(this), ...value);
  },
  lte(...value: []) {
    return lte(unbox(this), ...value);
  },
  gt(...value: []) {
    return gt(unbox(this), ...value);
  },
  gte(...value: []) {
    return gte(unbox(this), ...value);
  },
});
