import { reject } from "../../core/reject.js";
import type { Find } from "../../core/within.js";
import { checkName, isName } from "./checks.js";
import { send } from "./send.js";

/** Checks a step, which is a function or a name to send, and gives it as a function. */
export function toStep(method: string, step: unknown, find?: Find): (value: unknown) => unknown {
  if (typeof step === "function") return step as (value: unknown) => unknown;
  if (!isName(step)) reject(method, "a function or a name", step);
  return (value) => send(method, value, step, undefined, find);
}

/** Checks a name, and gives the function that sends it to its argument. */
export function sender(
  method: string,
  name: PropertyKey,
  args?: readonly unknown[],
  find?: Find,
): (receiver: unknown) => unknown {
  checkName(method, name);
  return (receiver) => send(method, receiver, name, args, find);
}
