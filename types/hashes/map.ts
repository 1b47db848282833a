import type {
  KeyOf,
  KnownHash,
  NewKey,
  RecordKey,
  RecordValue,
  RecordWith,
  ValueOf,
  WithKeys,
  WithValues,
  Rekeyed,
} from "../../src/features/support/map-types.js";

// Maps get these through Object. On Map itself they would break classes that implement Map.
declare global {
  interface Object {
    /**
     * Makes an object or a map with the same keys, and the values that `fn` returns.
     * @example ({ a: 1, b: 2 }).mapValues((n) => n * 10) // { a: 10, b: 20 }
     */
    mapValues<Hash extends object, Value>(
      this: Hash & KnownHash<Hash>,
      fn: (value: ValueOf<Hash>, key: KeyOf<Hash>, hash: Hash) => Value,
    ): WithValues<Hash, Value>;
    /**
     * Makes an object with the same keys and new values, where its type is generic.
     * @example ({ a: 1 }).mapValues(String) // { a: "1" }
     */
    mapValues<Hash extends object, Value>(
      this: Hash,
      fn: (value: RecordValue<Hash>, key: RecordKey<Hash>, hash: Hash) => Value,
    ): RecordWith<Hash, Value>;
    /**
     * Makes an object or a map with the same values, under the keys that `fn` returns.
     * @example ({ a: 1, b: 2 }).mapKeys((key) => key.toUpperCase()) // { A: 1, B: 2 }
     */
    mapKeys<Hash extends object, Key extends NewKey<Hash>>(
      this: Hash & KnownHash<Hash>,
      fn: (key: KeyOf<Hash>, value: ValueOf<Hash>, hash: Hash) => Key,
    ): WithKeys<Hash, Key>;
    /**
     * Makes an object with the same values under new keys, where its type is generic.
     * @example ({ a: 1 }).mapKeys((key) => key + key) // { aa: 1 }
     */
    mapKeys<Hash extends object, Key extends PropertyKey>(
      this: Hash,
      fn: (key: RecordKey<Hash>, value: RecordValue<Hash>, hash: Hash) => Key,
    ): WithKeys<Hash, Key> & Rekeyed<Key, RecordValue<Hash>>;
  }
}
