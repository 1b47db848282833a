// A refinement that has been split for a bundler, which then keeps only the parts that are imported.
import { defineProperty, ownDescriptor, ownKeys } from "../core/intrinsics.js";
import { membersFrom, refinementOf, type Refinement } from "../core/members.js";
import { checkMember, ownerOf } from "../core/refinement.js";

/** An export that the compiler has added to a module. */
export interface Handle<Value = unknown> {
  readonly value: Value;
}

/** It is an empty list too, so that `using(Object.values(namespace))` passes over it. */
export function handle<Value>(value: Value): Handle<Value> {
  // In steps: webpack 5.114's minifier can lose code in a value for which it inlines one expression.
  const list: unknown[] & { value?: Value } = [];
  list.value = value;
  return list as Handle<Value>;
}

/** One name of a refinement. `home` is the whole object of methods, by which refinements are told apart. */
export function part(target: object, home: object, piece: object, name: string): Refinement {
  const members = membersFrom(ownerOf(target), piece, home).filter(({ key }) => key === name);
  checkMember("refinement", members[0]);
  return refinementOf(members);
}

/** The same for a piece that has one name, and is plainly a method. It spares a bundle the check. */
export function methodPart(target: object, home: object, piece: object): Refinement {
  return refinementOf(membersFrom(ownerOf(target), piece, home));
}

/** The object of methods as it was written, for code that uses all of it. */
export function joined(home: object, ...pieces: object[]): object {
  for (const piece of pieces)
    for (const key of ownKeys(piece)) defineProperty(home, key, ownDescriptor(piece, key)!);
  return home;
}
