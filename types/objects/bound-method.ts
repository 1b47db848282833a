import type { AnyName, Bound, HasMethod } from "../../src/features/objects/bound-method.js";

declare global {
  interface Object {
    /**
     * Returns the method bound to this value. `arity` caps the number of arguments that it is given.
     * @example ["10", "10"].map(Number.boundMethod("parseInt", 1)) // [10, 10]
     */
    boundMethod<Receiver, Name extends AnyName<Receiver>, Arity extends number = number>(
      this: Receiver & HasMethod<Name>,
      name: Name,
      arity?: Arity,
    ): Bound<Receiver, Name, Arity>;
  }
}
