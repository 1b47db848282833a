import { feature } from "../../core/feature.js";
import { reject } from "../../core/reject.js";
import { isError } from "../support/checks.js";

/**
 * Lists the error, its cause, and so on, up to a cause that is no error or was seen already.
 * @example chain(new Error("a", { cause: new Error("b") })).map((e) => e.message) // ["a", "b"]
 */
export function chain(error: Error): Error[] {
  if (!isError(error)) reject("chain", "an error", error);
  const errors = new Set<Error>();
  for (let link: unknown = error; isError(link) && !errors.has(link); link = link.cause) {
    errors.add(link);
  }
  return [...errors];
}

/** Adds `chain` to errors. */
export const Chain = /* @__PURE__ */ feature([Error], {
  chain() {
    return chain(this);
  },
});
