import { feature } from "../../core/feature.js";
import { checkName } from "../support/checks.js";
import type { Argument, Sendable, Sender, Sent } from "../support/send-types.js";
import { send } from "../support/send.js";
import { unbox } from "../support/unbox.js";

/** A function for `reduce`, which sends `Name` to the total with the item and then `Args`. */
export type Reducer<Name, Args extends unknown[]> = <Total, Item>(
  total: Total & Sendable<Total, Name, [Item, ...Args]>,
  item: Item,
) => Sent<Total, Name, [Item, ...Args]>;

/**
 * Returns a function that sends the name to its argument.
 * @example ["a", "b"].map(toProc("toUpperCase")) // ["A", "B"]
 */
export function toProc<Name extends PropertyKey>(name: Name): Sender<Name>;
export function toProc(name: PropertyKey): (receiver: unknown) => unknown {
  checkName("toProc", name);
  return (receiver) => send("toProc", receiver, name);
}

/**
 * Returns a function for `reduce` that sends the name to the total, with the item and `args`.
 * @example [1, 2, 3].reduce(toReducer("+")) // 6
 */
export function toReducer<Name extends PropertyKey, Args extends Argument[]>(
  name: Name,
  ...args: Args
): Reducer<Name, Args>;
export function toReducer(name: PropertyKey, ...args: unknown[]): unknown {
  checkName("toReducer", name);
  return (total: unknown, item: unknown) => send("toReducer", total, name, [item, ...args]);
}

/**
 * Sends the name to the receiver, with `args`.
 * @example invoke("concat", [1], [2]) // [1, 2]
 */
export function invoke<Name extends PropertyKey, Receiver, Args extends Argument[]>(
  name: Name,
  receiver: Receiver & Sendable<Receiver, Name, Args>,
  ...args: Args
): Sent<Receiver, Name, Args>;
export function invoke(name: PropertyKey, receiver: unknown, ...args: unknown[]): unknown {
  checkName("invoke", name);
  return send("invoke", receiver, name, args);
}

/** Adds `toProc`, `toReducer` and `invoke` to strings and symbols. */
export const Callable = /* @__PURE__ */ feature([String, Symbol], {
  toProc() {
    return toProc(unbox(this));
  },
  toReducer(...args: []) {
    return toReducer(unbox(this), ...args);
  },
  invoke(receiver: never, ...args: []) {
    return invoke(unbox(this), receiver, ...args);
  },
});
