import { feature } from "../core/feature.js";
import { isObject } from "../core/kinds.js";
import { reject } from "../core/reject.js";
import { checkFunction, isName } from "../support/checks.js";
import { put } from "../support/put.js";

/** The keys that a callback is given: a map's own, or an object's as strings. */
export type KeyOf<Hash> =
  Hash extends ReadonlyMap<infer Key, unknown> ? Key : `${keyof Hash & (string | number)}`;

export type ValueOf<Hash> =
  Hash extends ReadonlyMap<unknown, infer Value>
    ? Value
    : Required<Hash>[keyof Hash & (string | number)];

export type WithValues<Hash, Value> =
  Hash extends ReadonlyMap<infer Key, unknown>
    ? Map<Key, Value>
    : { -readonly [Key in keyof Hash as Exclude<Key, symbol>]: Value };

/** A callback that can return several literal keys need not return all, so each is optional. */
// prettier-ignore
export type WithKeys<Hash, Key> =
  Hash extends ReadonlyMap<unknown, infer Value> ? Map<Key, Value> :
  Record<never, never> extends Record<Key & PropertyKey, unknown> ?
    Record<Key & PropertyKey, ValueOf<Hash>> :
  Partial<Record<Key & PropertyKey, ValueOf<Hash>>>;

export type NewKey<Hash> = Hash extends ReadonlyMap<unknown, unknown> ? unknown : PropertyKey;

type Data = Record<string, unknown>;
type Entries = Map<unknown, unknown>;
type Mapper = (first: unknown, second: unknown, hash: object) => unknown;

/**
 * Makes an object or a map with the same keys, and the values that `fn` returns.
 * @example mapValues({ a: 1, b: 2 }, (n) => n * 10) // { a: 10, b: 20 }
 */
export function mapValues<Hash extends object, Value>(
  hash: Hash,
  fn: (value: ValueOf<Hash>, key: KeyOf<Hash>, hash: Hash) => Value,
): WithValues<Hash, Value>;
export function mapValues(hash: object, fn: Mapper): object {
  check("mapValues", hash, fn);
  if (isMap(hash)) return mapEntries(hash, fn, false);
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
  hash: Hash,
  fn: (key: KeyOf<Hash>, value: ValueOf<Hash>, hash: Hash) => Key,
): WithKeys<Hash, Key>;
export function mapKeys(hash: object, fn: Mapper): object {
  check("mapKeys", hash, fn);
  if (isMap(hash)) return mapEntries(hash, fn, true);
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

export const Mappable = /* @__PURE__ */ feature([Object, Map], {
  mapValues(fn: never) {
    return mapValues(this, fn);
  },
  mapKeys(fn: never) {
    return mapKeys(this, fn);
  },
});
