import type { Argument, Sendable, Sender, Sent } from "../../src/features/support/send-types.js";
import type { Reducer } from "../../src/features/symbols/to-proc.js";

interface ToProc {
  /**
   * Returns a function that sends this name to its argument.
   * @example ["a", "b"].map("toUpperCase".toProc()) // ["A", "B"]
   */
  toProc<Name extends PropertyKey>(this: Name): Sender<Name>;
  /**
   * Returns a function for `reduce` that sends this name to the total, with the item and `args`.
   * @example [1, 2, 3].reduce("+".toReducer()) // 6
   */
  toReducer<Name extends PropertyKey, Args extends Argument[]>(
    this: Name,
    ...args: Args
  ): Reducer<Name, Args>;
  /**
   * Sends this name to the receiver, with `args`.
   * @example "concat".invoke([1], [2]) // [1, 2]
   */
  invoke<Name extends PropertyKey, Receiver, Args extends Argument[]>(
    this: Name,
    receiver: Receiver & Sendable<Receiver, Name, Args>,
    ...args: Args
  ): Sent<Receiver, Name, Args>;
}

declare global {
  interface String extends ToProc {}
  interface Symbol extends ToProc {}
}
