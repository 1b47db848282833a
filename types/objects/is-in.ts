import type { Collection } from "../../src/features/objects/is-in.js";

declare global {
  interface Object {
    /**
     * Whether the collection holds the value, by its `has` or `includes`, or else by iterating it.
     * @example (2).isIn(new Set([1, 2])) // true
     */
    isIn<Value>(this: Value, collection: Collection<Value>): boolean;
  }
}
