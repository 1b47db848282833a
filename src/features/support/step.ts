import { reject } from "../../core/reject.js";
import { isName } from "./checks.js";
import { send } from "./send.js";

/** Checks a step, which is a function or a name to send, and gives it as a function. */
export function toStep(method: string, step: unknown): (value: unknown) => unknown {
  if (typeof step === "function") return step as (value: unknown) => unknown;
  if (!isName(step)) reject(method, "a function or a name", step);
  return (value) => send(method, value, step);
}
