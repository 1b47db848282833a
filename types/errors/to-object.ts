import type {
  ErrorObject,
  ErrorObjectWith,
  ToObjectOptions,
} from "../../src/features/errors/to-object.js";

declare global {
  interface Error {
    /**
     * Copies the error and its causes into plain data that `JSON.stringify` accepts.
     * @example new RangeError("Too far", { cause: 1n }).toObject().cause // "1"
     */
    toObject(): ErrorObject;
    /**
     * Copies the error and its causes into plain data, with the further fields that `include` names.
     * @example Object.assign(new Error(), { status: 404 }).toObject({ include: ["status"] }).status // 404
     */
    toObject<Name extends string = string>(
      options: ToObjectOptions<Name> | undefined,
    ): ErrorObjectWith<Name>;
  }
}
