import { sendingFeature } from "../../core/feature.js";
import type { Argument, Sender } from "../support/send-types.js";
import { sender } from "../support/step.js";
import { unbox } from "../support/unbox.js";

/**
 * Returns a function that sends the name to its argument, with `args`.
 * @example [1, 3].map(withArgs("+", 2)) // [3, 5]
 */
export function withArgs<Name extends PropertyKey, Args extends Argument[]>(
  name: Name,
  ...args: Args
): Sender<Name, Args>;
export function withArgs(name: PropertyKey, ...args: unknown[]): (receiver: unknown) => unknown {
  return sender("with", name, args);
}

/** Adds `with` to strings and symbols. */
export const Arguable = /* @__PURE__ */ sendingFeature([String, Symbol], (find) => ({
  with(...args: []) {
    return sender("with", unbox(this), args, find);
  },
}));
