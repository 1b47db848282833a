import { sendingFeature } from "../../core/feature.js";
import type { Find } from "../../core/within.js";
import { isA } from "../support/checks.js";
import type { Equality, EqualityArgs, Order, OrderArgs } from "../support/compare-types.js";
import { ordering, type Relation } from "../support/ordering.js";
import { sender } from "../support/step.js";
import { unbox } from "../support/unbox.js";

const EQ: Relation = (a, b) => same(a, b);
const NEQ: Relation = (a, b) => !same(a, b);
const LT = /* @__PURE__ */ ordering("lt", (a, b) => a < b);
const LTE = /* @__PURE__ */ ordering("lte", (a, b) => a <= b || same(a, b));
const GT = /* @__PURE__ */ ordering("gt", (a, b) => a > b);
const GTE = /* @__PURE__ */ ordering("gte", (a, b) => a >= b || same(a, b));

/**
 * Returns a test of whether the member equals `value` or, with none, a second object's.
 * @example [{ n: 1 }, { n: 2 }].filter(eq("n", 2)) // [{ n: 2 }]
 */
export function eq<Name extends PropertyKey, Args extends EqualityArgs>(
  name: Name,
  ...value: Args
): Equality<Name, Args> {
  return comparing("eq", name, value, EQ);
}

/**
 * Returns a test of whether the member differs from `value` or, with none, a second object's.
 * @example [{ n: 1 }, { n: 2 }].filter(neq("n", 2)) // [{ n: 1 }]
 */
export function neq<Name extends PropertyKey, Args extends EqualityArgs>(
  name: Name,
  ...value: Args
): Equality<Name, Args> {
  return comparing("neq", name, value, NEQ);
}

/**
 * Returns a test of whether the member is less than `value` or, with none, a second object's.
 * @example [{ n: 1 }, { n: 2 }].filter(lt("n", 2)) // [{ n: 1 }]
 */
export function lt<Name extends PropertyKey, Args extends OrderArgs>(
  name: Name,
  ...value: Args
): Order<Name, Args> {
  return comparing("lt", name, value, LT);
}

/**
 * Returns a test of whether the member is at most `value` or, with none, a second object's.
 * @example [{ n: 2 }, { n: 3 }].filter(lte("n", 2)) // [{ n: 2 }]
 */
export function lte<Name extends PropertyKey, Args extends OrderArgs>(
  name: Name,
  ...value: Args
): Order<Name, Args> {
  return comparing("lte", name, value, LTE);
}

/**
 * Returns a test of whether the member is greater than `value` or, with none, a second object's.
 * @example [{ n: 2 }, { n: 3 }].filter(gt("n", 2)) // [{ n: 3 }]
 */
export function gt<Name extends PropertyKey, Args extends OrderArgs>(
  name: Name,
  ...value: Args
): Order<Name, Args> {
  return comparing("gt", name, value, GT);
}

/**
 * Returns a test of whether the member is at least `value` or, with none, a second object's.
 * @example [{ n: 1 }, { n: 2 }].filter(gte("n", 2)) // [{ n: 2 }]
 */
export function gte<Name extends PropertyKey, Args extends OrderArgs>(
  name: Name,
  ...value: Args
): Order<Name, Args> {
  return comparing("gte", name, value, GTE);
}

function comparing<Test>(
  method: string,
  name: PropertyKey,
  args: unknown[],
  relation: Relation,
  find?: Find,
): Test {
  const read = sender(method, name, undefined, find) as (receiver: unknown) => number;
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
export const Comparing = /* @__PURE__ */ sendingFeature([String, Symbol], (find) => ({
  eq(...value: []) {
    return comparing("eq", unbox(this), value, EQ, find);
  },
  neq(...value: []) {
    return comparing("neq", unbox(this), value, NEQ, find);
  },
  lt(...value: []) {
    return comparing("lt", unbox(this), value, LT, find);
  },
  lte(...value: []) {
    return comparing("lte", unbox(this), value, LTE, find);
  },
  gt(...value: []) {
    return comparing("gt", unbox(this), value, GT, find);
  },
  gte(...value: []) {
    return comparing("gte", unbox(this), value, GTE, find);
  },
}));
