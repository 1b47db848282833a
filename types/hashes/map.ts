import type { KeyOf, NewKey, ValueOf, WithKeys, WithValues } from "../../src/hashes/map.js";

// Maps get these through Object. On Map itself they would break classes that implement Map.
declare global {
  interface Object {
    /**
     * Makes an object or a map with the same keys, and the values that `fn` returns.
     * @example ({ a: 1, b: 2 }).mapValues((n) => n * 10) // { a: 10, b: 20 }
     */
    mapValues<Hash extends object, Value>(
      this: Hash,
      fn: (value: ValueOf<Hash>, key: KeyOf<Hash>, hash: Hash) => Value,
    ): WithValues<Hash, Value>;
    /**
     * Makes an object or a map with the same values, under the keys that `fn` returns.
     * @example ({ a: 1, b: 2 }).mapKeys((key) => key.toUpperCase()) // { A: 1, B: 2 }
     */
    mapKeys<Hash extends object, Key extends NewKey<Hash>>(
      this: Hash,
      fn: (key: KeyOf<Hash>, value: ValueOf<Hash>, hash: Hash) => Key,
    ): WithKeys<Hash, Key>;
  }
}
