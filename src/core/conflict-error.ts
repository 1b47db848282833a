const BRAND = Symbol.for("augmented.conflict");

/**
 * Thrown when installing a method would replace someone else's.
 */
export class ConflictError extends Error {
  override name = "ConflictError";

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }

  /** @internal The ESM and CJS builds are two classes, and `instanceof` has to accept both. */
  static override [Symbol.hasInstance](value: { [BRAND]?: boolean } | undefined): boolean {
    return this === ConflictError ? !!value?.[BRAND] : super[Symbol.hasInstance](value);
  }
}
