import type { ErrorObject } from "../../src/errors/to-object.js";

declare global {
  interface Error {
    /**
     * Copies the error and its causes into plain data that `JSON.stringify` accepts.
     * @example new RangeError("Too far", { cause: 1n }).toObject().cause // "1"
     */
    toObject(): ErrorObject;
  }
}
