import type {
  AnyPick,
  KnownPicks,
  NotArray,
  Picked,
  PickSpec,
} from "../../src/features/support/pick-types.js";

declare global {
  interface Object {
    /**
     * Collects the named members in a plain object, and calls those that are methods.
     * @example ({ id: 1, age: 36, posts: [{ title: "A", body: "…" }] }).pick("id", { posts: "title" }) // { id: 1, posts: [{ title: "A" }] }
     */
    pick<Source, const Picks extends readonly PickSpec<Source>[]>(
      this: Source,
      ...picks: Picks & KnownPicks<Source, Picks>
    ): Picked<Source, Picks>;
    /**
     * Collects the named members of a value whose type is generic, such as `this` in a class.
     * @example ({ id: 1, age: 36 }).pick("id") // { id: 1 }
     */
    pick<Source, Name extends keyof Source>(
      this: Source & NotArray,
      ...names: Name[]
    ): Picked<Source, Name>;
    /**
     * Collects the named members of each element, where the names are generic.
     * @example [{ id: 1, age: 36 }].pick("id") // [{ id: 1 }]
     */
    pick<Item, Name extends keyof Item>(
      this: readonly (Item & NotArray)[],
      ...names: Name[]
    ): Picked<Item, Name>[];
    // Of four overloads TypeScript reports only the last, and this one names a typo.
    pick<Source, const Picks extends readonly AnyPick<Source>[]>(
      this: Source,
      ...picks: Picks & KnownPicks<Source, Picks>
    ): Picked<Source, Picks>;
  }
}
