import type { NotCallable } from "../../src/features/support/condition.js";

interface Tie<Item> {
  /**
   * Puts what `knot` makes of each two neighbours between them.
   * @example [1, 5, 12].tie((a, b) => a + b) // [1, 6, 5, 17, 12]
   */
  tie<Knot>(knot: (left: Item, right: Item) => Knot): (Item | Knot)[];
  /**
   * Puts a value between neighbours.
   * @example [1, 2, 3].tie("x") // [1, "x", 2, "x", 3]
   */
  tie<Knot>(knot: Knot & NotCallable): (Item | Knot)[];
}

declare global {
  interface Array<T> extends Tie<T> {}
  interface ReadonlyArray<T> extends Tie<T> {}
}
