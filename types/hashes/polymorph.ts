import type { Built, Classes } from "../../src/features/hashes/polymorph.js";

declare global {
  interface Object {
    /**
     * Builds the class that the hash names under `key`, which is `"type"` unless given.
     * @example ({ type: "Cow" }).polymorph({ Sheep: class {}, Cow: class {} }).constructor.name // "Cow"
     */
    polymorph<Known extends Classes>(
      this: object,
      classes: Known,
      key?: PropertyKey,
    ): Built<Known[keyof Known]>;
    /**
     * Builds this class from the hash.
     * @example ({ legs: 4 }).polymorph(class Sheep {}).constructor.name // "Sheep"
     */
    polymorph<Hash extends object, Instance>(
      this: Hash,
      Class: new (hash: Hash) => Instance,
    ): Instance;
    /**
     * Builds the class that the hash holds under `key`, which is `"type"` unless given.
     * @example ({ type: class Cow {} }).polymorph().constructor.name // "Cow"
     */
    polymorph<Hash extends Pick<Classes, Key>, Key extends PropertyKey = "type">(
      this: Hash,
      key?: Key,
    ): Built<Hash[Key]>;
  }
}
