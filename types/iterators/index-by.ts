import type { Sent } from "../../src/features/support/send-types.js";

// Each takes its item type from `this`, so that arrays and sets stay covariant.
interface IndexBy {
  /**
   * Maps each element's named member to that element. The last element with a key wins.
   * @example ["a", "bb", "c"].indexBy("length") // new Map([[1, "c"], [2, "bb"]])
   */
  indexBy<Item, Name extends keyof Item>(
    this: Iterable<Item>,
    step: Name,
  ): Map<Sent<Item, Name>, Item>;
  /**
   * Maps what `step` makes of each element to that element. The last element with a key wins.
   * @example [1, 2, 3].indexBy((n) => n % 2) // new Map([[1, 3], [0, 2]])
   */
  indexBy<Item, Key>(this: Iterable<Item>, step: (item: Item) => Key): Map<Key, Item>;
}

declare global {
  interface Array<T> extends IndexBy {}
  interface ReadonlyArray<T> extends IndexBy {}
  interface Set<T> extends IndexBy {}
  interface ReadonlySet<T> extends IndexBy {}
  interface IteratorObject<T, TReturn, TNext> extends IndexBy {}
  // Before TypeScript 5.6 a generator is no IteratorObject.
  interface Generator<T, TReturn, TNext> extends IndexBy {}
}
