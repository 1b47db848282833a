// A refinement that has been split for a bundler, which then keeps only the parts that are imported.
import { defineProperty, ownDescriptor, ownKeys } from "../core/intrinsics.js";
import { membersFrom, refinementOf, type Refinement } from "../core/members.js";
import { checkMember, ownerOf } from "../core/refinement.js";
import { Object } from "./globals.js";

/** An export that the compiler has added to a module. */
export interface Handle<Value = unknown> {
  readonly value: Value;
}

/** Every bundler drops an unused call that is marked as pure, if its argument is a function. */
/* @__NO_SIDE_EFFECTS__ */
export function now<Value>(make: () => Value): Value {
  return make();
}

/** It is an empty list too, so that `using(Object.values(namespace))` passes over it. */
/* @__NO_SIDE_EFFECTS__ */
export function handle<Value>(make: () => Value): Handle<Value> {
  return Object.assign([], { value: make() });
}

/** One name of a refinement. `home` is the whole object of methods, by which refinements are told apart. */
export function part(target: object, home: object, piece: object, name: string): Refinement {
  const members = membersFrom(ownerOf(target), piece, home).filter(({ key }) => key === name);
  checkMember("refinement", members[0]);
  return refinementOf(members);
}

/** The object of methods as it was written, for code that uses all of it. */
export function joined(home: object, ...pieces: object[]): object {
  for (const piece of pieces)
    for (const key of ownKeys(piece)) defineProperty(home, key, ownDescriptor(piece, key)!);
  return home;
}
