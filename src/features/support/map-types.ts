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
    : Hash extends readonly unknown[]
      ? WithItems<Hash, Value>
      : { -readonly [Key in keyof Hash as Exclude<Key, symbol>]: Value };

/** An array gives an object, which has neither its `length` nor its methods. */
type WithItems<Items extends readonly unknown[], Value> = number extends Items["length"]
  ? Record<`${number}`, Value>
  : { -readonly [Key in keyof Items as Key & `${number}`]: Value };

export type WithKeys<Hash, Key> =
  Hash extends ReadonlyMap<unknown, infer Value> ? Map<Key, Value> : Rekeyed<Key, ValueOf<Hash>>;

/** A callback that can return several literal keys need not return all, so each is optional. */
export type Rekeyed<Key, Value> =
  Record<never, never> extends Record<Key & PropertyKey, unknown>
    ? Record<Key & PropertyKey, Value>
    : Partial<Record<Key & PropertyKey, Value>>;

export type NewKey<Hash> = Hash extends ReadonlyMap<unknown, unknown> ? unknown : PropertyKey;

/** Turns a generic hash away, to the overload that can work with one. */
export type KnownHash<Hash> =
  (Hash extends infer _Known ? unknown : never) | ReadonlyMap<unknown, unknown>;

/** `KeyOf`, `ValueOf` and `WithValues` in a form that also resolves for a generic record. */
export type RecordKey<Hash> = KeyOf<Hash> & keyof Hash & string;
export type RecordValue<Hash> = ValueOf<Hash> & Required<Hash>[keyof Hash];
export type RecordWith<Hash, Value> = WithValues<Hash, Value> & { [Key in keyof Hash]: Value };
