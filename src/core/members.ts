import { Object } from "./globals.js";
import { each, isArray, ownDescriptor, ownKeys } from "./intrinsics.js";
import { reject } from "./reject.js";

/** One method of a refinement, on one object. Other versions of this package read these fields. */
export interface Member {
  readonly owner: object;
  readonly key: PropertyKey;
  readonly descriptor: PropertyDescriptor;
  /** The object that the method was written in. A feature of this package has none. */
  readonly home: object | undefined;
}

/** Methods for a target. It does nothing until it is given to `refine`, `augment` or `using`. */
export interface Refinement<Receiver = unknown, Methods = unknown> {
  readonly [Symbol.toStringTag]: "Refinement";
  /** Carries the types to the lens. It is absent at run time. */
  readonly "~types"?: { readonly receiver: Receiver; readonly methods: Methods } | undefined;
}

/** A refinement, or a list of them, nested or not. */
export type Refinements = Refinement | readonly Refinements[];

const MEMBERS = Symbol.for("augmented.members");
const LIST_DEPTH_LIMIT = 100;

export function refinementOf(members: readonly Member[]): Refinement {
  return Object.freeze({ [Symbol.toStringTag]: "Refinement" as const, [MEMBERS]: members });
}

/** The members of a single refinement, or `undefined` for any other value. */
export function ownMembers(value: unknown): readonly Member[] | undefined {
  return (value as { [MEMBERS]?: Member[] } | undefined)?.[MEMBERS];
}

/** Visits each refinement in a list, in order, so that a later one can win. */
export function eachRefinement(
  method: string,
  value: unknown,
  visit: (members: readonly Member[]) => void,
  depth = 0,
): void {
  if (isArray(value) && depth < LIST_DEPTH_LIMIT) {
    each(value, (item) => eachRefinement(method, item, visit, depth + 1));
  } else visit(ownMembers(value) ?? reject(method, "a refinement or a list of them", value));
}

export function membersOf(method: string, refinements: unknown): Member[] {
  const members: Member[] = [];
  eachRefinement(method, refinements, (own) => each(own, (one) => (members[members.length] = one)));
  return members;
}

/** Describes each of `methods` as a native member of `owner` would be described. */
export function membersFrom(owner: object, methods: object, home: object | undefined): Member[] {
  const members: Member[] = [];
  each(ownKeys(methods), (key) => {
    const descriptor = ownDescriptor(methods, key)!;
    descriptor.enumerable = false;
    descriptor.configurable = true;
    if ("value" in descriptor) descriptor.writable = true;
    members[members.length] = { owner, key, descriptor, home };
  });
  return members;
}
