import { feature } from "../../core/feature.js";
import { isObject } from "../../core/kinds.js";
import { reject } from "../../core/reject.js";
import { checkFunction, isName, type AnyFunction } from "../support/checks.js";
import { checkKeyed } from "../support/keyed.js";
import type {
  KeyOf,
  KnownHash,
  NewKey,
  RecordKey,
  RecordValue,
  RecordWith,
  Rekeyed,
  ValueOf,
  WithKeys,
  WithValues,
} from "../support/map-types.js";
import { put } from "../support/put.js";

type Data = Record<string, unknown>;
type Entries = Map<unknown, unknown>;
type Mapper = (first: unknown, second: unknown, hash: object) => unknown;

/**
 * Makes an object or a map with the same keys, and the values that `fn` returns.
 * @example mapValues({ a: 1, b: 2 }, (n) => n * 10) // { a: 10, b: 20 }
 */
export function mapValues<Hash extends object, Value>(
  hash: Hash & KnownHash<Hash>,
  fn: (value: ValueOf<Hash>, key: KeyOf<Hash>, hash: Hash) => Value,
): WithValues<Hash, Value>;
/**
 * Makes an object with the same keys and new values, where its type is generic.
 * @example mapValues({ a: 1 }, String) // { a: "1" }
 */
export function mapValues<Hash extends object, Value>(
  hash: Hash,
  fn: (value: RecordValue<Hash>, key: RecordKey<Hash>, hash: Hash) => Value,
): RecordWith<Hash, Value>;
export function mapValues(hash: object, given: AnyFunction): unknown {
  const fn = given as Mapper;
  check("mapValues", hash, fn);
  if (isMap(hash)) return mapEntries(hash, fn, false);
  checkKeyed("mapValues", hash);
  const result = {};
  // With the test spelt in this way, the engine drops it and reads each value without a lookup.
  for (const key in hash) {
    if (Object.prototype.hasOwnProperty.call(hash, key))
      put(result, key, fn((hash as Data)[key], key, hash));
  }
  return result;
}

/**
 * Makes an object or a map with the same values, under the keys that `fn` returns.
 * @example mapKeys({ a: 1, b: 2 }, (key) => key.toUpperCase()) // { A: 1, B: 2 }
 */
export function mapKeys<Hash extends object, Key extends NewKey<Hash>>(
  hash: Hash & KnownHash<Hash>,
  fn: (key: KeyOf<Hash>, value: ValueOf<Hash>, hash: Hash) => Key,
): WithKeys<Hash, Key>;
/**
 * Makes an object with the same values under new keys, where its type is generic.
 * @example mapKeys({ a: 1 }, (key) => key + key) // { aa: 1 }
 */
export function mapKeys<Hash extends object, Key extends PropertyKey>(
  hash: Hash,
  fn: (key: RecordKey<Hash>, value: RecordValue<Hash>, hash: Hash) => Key,
): WithKeys<Hash, Key> & Rekeyed<Key, RecordValue<Hash>>;
export function mapKeys(hash: object, given: AnyFunction): unknown {
  const fn = given as Mapper;
  check("mapKeys", hash, fn);
  if (isMap(hash)) return mapEntries(hash, fn, true);
  checkKeyed("mapKeys", hash);
  const result = {};
  for (const key in hash) {
    if (!Object.prototype.hasOwnProperty.call(hash, key)) continue;
    const value = (hash as Data)[key];
    const newKey = fn(key, value, hash);
    if (!isName(newKey)) reject("mapKeys", "the function to return a key", newKey);
    put(result, newKey, value);
  }
  return result;
}

function check(method: string, hash: unknown, fn: unknown): void {
  if (!isObject(hash)) reject(method, "an object or a Map", hash);
  checkFunction(method, fn);
}

function mapEntries(map: Entries, fn: Mapper, changesKeys: boolean): Entries {
  const result: Entries = new Map();
  for (const [key, value] of [...map]) {
    if (changesKeys) result.set(fn(key, value, map), value);
    else result.set(key, fn(value, key, map));
  }
  return result;
}

function isMap(hash: object): hash is Entries {
  return hash instanceof Map || (hash as Entries)[Symbol.toStringTag] === "Map";
}

/** Adds `mapValues` and `mapKeys` to objects and maps. */
export const Mappable = /* @__PURE__ */ feature([Object, Map], {
  mapValues(fn: never) {
    return mapValues(this, fn);
  },
  mapKeys(fn: never) {
    return mapKeys(this, fn);
  },
});
