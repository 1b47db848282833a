// `super.name` in a class. The search starts above `home`, the object that the code is written in.
import { getPrototypeOf } from "../core/intrinsics.js";
import { bind, callable } from "./calls.js";
import { answer, lookUp } from "./look-up.js";
import { isMethod, type Definition, type Scope } from "./scope.js";
import { within } from "./sends.js";

function foundAbove(scope: Scope, home: object, name: string): Definition | undefined {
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
  name: string,
  member: unknown,
  isOptional?: boolean,
): unknown {
  const method = within(scope, answer(foundAbove(scope, home, name), receiver, member));
  return bind(callable(method, `(intermediate value).${name}`, isOptional), receiver);
}
