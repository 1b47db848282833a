// `super.name` in a class. The search starts above `home`, the object that the code is written in.
import { getPrototypeOf } from "../core/intrinsics.js";
import { bind, callable, key } from "./calls.js";
import { answer, lookUp } from "./look-up.js";
import { isMethod, type Definition, type Scope } from "./scope.js";
import { within } from "./sends.js";

function foundAbove(scope: Scope, home: object, name: string | symbol): Definition | undefined {
  const refined = scope.members.get(name);
  return refined && lookUp(refined, getPrototypeOf(home));
}

export function superValue(
  scope: Scope,
  home: object,
  receiver: unknown,
  name: string,
  member: unknown,
): unknown {
  const found = foundAbove(scope, home, name);
  return found && !isMethod(found) ? answer(found, receiver, member) : member;
}

/** Bound to the receiver. */
export function superMethod(
  scope: Scope,
  home: object,
  receiver: unknown,
  name: string | symbol,
  member: unknown,
  isOptional?: boolean,
): unknown {
  const method = within(scope, answer(foundAbove(scope, home, name), receiver, member));
  return bind(callable(method, `(intermediate value).${name.toString()}`, isOptional), receiver);
}

/** `super[name](…)`. Only the class itself can read the real member. */
export function superKeyed(
  scope: Scope,
  home: object,
  receiver: unknown,
  read: (name: unknown) => unknown,
  given: unknown,
  isOptional?: boolean,
): unknown {
  const name = key(home, given);
  const text = typeof name === "symbol" ? name : `${name}`;
  return superMethod(scope, home, receiver, text, read(name), isOptional);
}
