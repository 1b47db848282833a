import { feature } from "../../core/feature.js";
import { isObject } from "../../core/kinds.js";
import { reject } from "../../core/reject.js";
import { isError } from "../support/checks.js";
import { define } from "../support/put.js";
import type { NoneOf } from "../support/verdict-types.js";

/** The error with these details, in place of any that it had. */
export type WithDetails<Failure, Details> = {
  yes: Failure & { details: Details };
  no: Omit<Failure, "details"> & { details: Details };
}[Failure extends unknown ? NoneOf<Extract<Failure, { details: unknown }>> : never];

/**
 * Sets the error's `details`, replacing earlier ones, and returns the error.
 * @example detailed(new Error("Not found"), { id: 7 }).details // { id: 7 }
 */
export function detailed<Failure extends Error, Details extends object>(
  error: Failure,
  details: Details,
): WithDetails<Failure, Details> {
  if (!isError(error)) reject("detailed", "an error", error);
  if (!isObject(details)) reject("detailed", "an object of details", details);
  if (!define(error, "details", details)) reject("detailed", "an error that is not frozen", error);
  return error as WithDetails<Failure, Details>;
}

/** Adds `detailed` to errors. */
export const Detailed = /* @__PURE__ */ feature([Error], {
  detailed(details: never) {
    return detailed(this, details);
  },
});
