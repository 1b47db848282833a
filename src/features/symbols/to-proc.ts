import { sendingFeature } from "../../core/feature.js";
import type { Find } from "../../core/within.js";
import { checkName } from "../support/checks.js";
import type { Argument, Sendable, Sender, Sent } from "../support/send-types.js";
import { send } from "../support/send.js";
import { sender } from "../support/step.js";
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
  return sender("toProc", name);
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
  return reducer(name, args);
}

function reducer(name: PropertyKey, args: unknown[], find?: Find): unknown {
  checkName("toReducer", name);
  return (total: unknown, item: unknown) => send("toReducer", total, name, [item, ...args], find);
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
  return sender("invoke", name, args)(receiver);
}

/** Adds `toProc`, `toReducer` and `invoke` to strings and symbols. */
export const Callable = /* @__PURE__ */ sendingFeature([String, Symbol], (find) => ({
  toProc() {
    return sender("toProc", unbox(this), undefined, find);
  },
  toReducer(...args: []) {
    return reducer(unbox(this), args, find);
  },
  invoke(receiver: never, ...args: []) {
    return sender("invoke", unbox(this), args, find)(receiver);
  },
}));
