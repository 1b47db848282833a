import { membersFrom, ownMembers, refinementOf, type Refinement } from "./members.js";
import { WITHIN, type Find } from "./within.js";

/** One of this package's refinements. The names are for the reader, and any two are assignable. */
export interface Feature<_Names extends string> extends Refinement {
  readonly [Symbol.toStringTag]: "Refinement";
}

/** Each method hands its arguments to a plain function, which checks them. */
type Methods<Names extends string> = Record<Names, (this: never, ...args: never) => unknown>;

/**
 * A refinement that ships with this package. Unlike a user's, it counts as the same one in every
 * copy of the package, and it leaves the checks and `super` out of a bundle.
 */
export function feature<Names extends string>(
  classes: readonly { readonly prototype: object }[],
  methods: Methods<Names>,
): Feature<Names> {
  return refinementOf(classes.flatMap((Class) => membersFrom(Class.prototype, methods, undefined)));
}

/** A feature whose methods send names, and are made afresh for a region that refines such a name. */
export function sendingFeature<Names extends string>(
  classes: readonly { readonly prototype: object }[],
  methodsFor: (find?: Find) => Methods<Names>,
): Feature<Names> {
  const methods = methodsFor();
  for (const name of Object.keys(methods) as Names[]) {
    Object.defineProperty(methods[name], WITHIN, { value: (find: Find) => methodsFor(find)[name] });
  }
  return feature(classes, methods);
}

/** Several refinements as one. */
export function union<List extends Feature<string>[]>(
  ...refinements: List
): Feature<NamesOf<List[number]>> {
  return refinementOf(refinements.flatMap((refinement) => ownMembers(refinement)!));
}

type NamesOf<Some> = Some extends Feature<infer Names> ? Names : never;
