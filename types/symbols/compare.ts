import type {
  Equality,
  EqualityArgs,
  Order,
  OrderArgs,
} from "../../src/features/support/compare-types.js";

interface Compare {
  /**
   * Returns a test of whether this member equals `value` or, with none, a second object's.
   * @example [{ n: 1 }, { n: 2 }].filter("n".eq(2)) // [{ n: 2 }]
   */
  eq<Name extends PropertyKey, Args extends EqualityArgs>(
    this: Name,
    ...value: Args
  ): Equality<Name, Args>;
  /**
   * Returns a test of whether this member differs from `value` or, with none, a second object's.
   * @example [{ n: 1 }, { n: 2 }].filter("n".neq(2)) // [{ n: 1 }]
   */
  neq<Name extends PropertyKey, Args extends EqualityArgs>(
    this: Name,
    ...value: Args
  ): Equality<Name, Args>;
  /**
   * Returns a test of whether this member is less than `value` or, with none, a second object's.
   * @example [{ n: 1 }, { n: 2 }].filter("n".lt(2)) // [{ n: 1 }]
   */
  lt<Name extends PropertyKey, Args extends OrderArgs>(
    this: Name,
    ...value: Args
  ): Order<Name, Args>;
  /**
   * Returns a test of whether this member is at most `value` or, with none, a second object's.
   * @example [{ n: 2 }, { n: 3 }].filter("n".lte(2)) // [{ n: 2 }]
   */
  lte<Name extends PropertyKey, Args extends OrderArgs>(
    this: Name,
    ...value: Args
  ): Order<Name, Args>;
  /**
   * Returns a test of whether this member is greater than `value` or, with none, a second object's.
   * @example [{ n: 2 }, { n: 3 }].filter("n".gt(2)) // [{ n: 3 }]
   */
  gt<Name extends PropertyKey, Args extends OrderArgs>(
    this: Name,
    ...value: Args
  ): Order<Name, Args>;
  /**
   * Returns a test of whether this member is at least `value` or, with none, a second object's.
   * @example [{ n: 1 }, { n: 2 }].filter("n".gte(2)) // [{ n: 2 }]
   */
  gte<Name extends PropertyKey, Args extends OrderArgs>(
    this: Name,
    ...value: Args
  ): Order<Name, Args>;
}

declare global {
  interface String extends Compare {}
  interface Symbol extends Compare {}
}
