import type { SplatArgs } from "../../src/features/arrays/splat.js";
import type { Sendable, Sent } from "../../src/features/support/send-types.js";
import type { Settled } from "../../src/features/support/settled.js";

interface Splat {
  /**
   * Spreads the array into a function's arguments.
   * @example [3, 9].splat(Math.max) // 9
   */
  splat<Items extends readonly unknown[], Result>(
    this: Items,
    step: (...items: Settled<Items>) => Result,
  ): Result;
  /**
   * Sends a name to the first element, with the others as its arguments.
   * @example [[1], [2], [3]].splat("concat") // [1, 2, 3]
   */
  splat<Items extends readonly unknown[], Name extends PropertyKey>(
    this: Items,
    step: Name & Sendable<Items[0], Name, SplatArgs<Items>>,
  ): Sent<Items[0], Name, SplatArgs<Items>>;
}

declare global {
  interface Array<T> extends Splat {}
  interface ReadonlyArray<T> extends Splat {}
}
