import { feature } from "../../core/feature.js";
import { isObject } from "../../core/kinds.js";
import { reject } from "../../core/reject.js";
import { checkName, isClass, isName } from "../support/checks.js";

/** Classes by name. Which one fits the data is known only at run time, so any may be listed. */
export type Classes = Record<PropertyKey, new (hash: never) => unknown>;

export type Built<Class> = Class extends new (hash: never) => infer Instance ? Instance : never;

/**
 * Builds the class that the hash names under `key`, which is `"type"` unless given.
 * @example polymorph({ type: "Cow" }, { Sheep: class {}, Cow: class {} }).constructor.name // "Cow"
 */
export function polymorph<Known extends Classes>(
  hash: object,
  classes: Known,
  key?: PropertyKey,
): Built<Known[keyof Known]>;
/**
 * Builds this class from the hash.
 * @example polymorph({ legs: 4 }, class Sheep {}).constructor.name // "Sheep"
 */
export function polymorph<Hash extends object, Instance>(
  hash: Hash,
  Class: new (hash: Hash) => Instance,
): Instance;
/**
 * Builds the class that the hash holds under `key`, which is `"type"` unless given.
 * @example polymorph({ type: class Cow {} }).constructor.name // "Cow"
 */
export function polymorph<Hash extends Pick<Classes, Key>, Key extends PropertyKey = "type">(
  hash: Hash,
  key?: Key,
): Built<Hash[Key]>;
export function polymorph(hash: object, source: unknown = "type", key: unknown = "type"): unknown {
  if (!isObject(hash)) reject("polymorph", "an object", hash);
  const Class = classFor(hash as Data, source, key as PropertyKey);
  if (!isClass(Class)) {
    reject("polymorph", isName(source) ? `a class in "${String(source)}"` : "a class", Class);
  }
  return new Class(hash);
}

type Data = Record<PropertyKey, unknown>;

function classFor(hash: Data, source: unknown, key: PropertyKey): unknown {
  if (isName(source)) return hash[source];
  if (typeof source !== "object" || !source) return source;
  checkName("polymorph", key);
  const name = hash[key];
  if (isName(name) && Object.hasOwn(source, name)) return (source as Data)[name];
  return reject(
    "polymorph",
    `"${String(key)}" to be one of ${Object.keys(source).join(", ")}`,
    name,
  );
}

/** Adds `polymorph` to objects. */
export const Polymorphable = /* @__PURE__ */ feature([Object], {
  polymorph(source: never, key: never) {
    return polymorph(this, source, key);
  },
});
