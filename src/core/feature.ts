import { membersFrom, ownMembers, refinementOf, type Refinement } from "./members.js";

/**
 * A refinement that ships with this package. Unlike a user's, it counts as the same one in every
 * copy of the package, and it leaves the checks and `super` out of a bundle.
 */
export function feature(
  classes: readonly { readonly prototype: object }[],
  // Each method hands its arguments to a plain function, which checks them.
  methods: Record<string, (this: never, ...args: never) => unknown>,
): Refinement {
  return refinementOf(classes.flatMap((Class) => membersFrom(Class.prototype, methods, undefined)));
}

/** Several refinements as one. */
export function union(...refinements: Refinement[]): Refinement {
  return refinementOf(refinements.flatMap((refinement) => ownMembers(refinement)!));
}
