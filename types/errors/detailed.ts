import type { WithDetails } from "../../src/features/errors/detailed.js";

declare global {
  interface Error {
    /**
     * What `detailed` attached. Other libraries use this name too, so it may hold anything.
     * @example new Error("Not found").details // undefined
     */
    details?: unknown;
    /**
     * Sets the error's `details`, replacing earlier ones, and returns the error.
     * @example new Error("Not found").detailed({ id: 7 }).details // { id: 7 }
     */
    detailed<Failure, Details extends object>(
      this: Failure,
      details: Details,
    ): WithDetails<Failure, Details>;
  }
}
