import { feature } from "../../core/feature.js";
import { checkName } from "../support/checks.js";
import type { Argument, Sender } from "../support/send-types.js";
import { send } from "../support/send.js";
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
  checkName("with", name);
  return (receiver) => send("with", receiver, name, args);
}

/** Adds `with` to strings and symbols. */
export const Arguable = /* @__PURE__ */ feature([String, Symbol], {
  with(...args: []) {
    return withArgs(unbox(this), ...args);
  },
});
