import type { Argument, Sender } from "../../src/features/support/send-types.js";

interface With {
  /**
   * Returns a function that sends this name to its argument, with `args`.
   * @example [1, 3].map("+".with(2)) // [3, 5]
   */
  with<Name extends PropertyKey, Args extends Argument[]>(
    this: Name,
    ...args: Args
  ): Sender<Name, Args>;
}

declare global {
  interface String extends With {}
  interface Symbol extends With {}
}
