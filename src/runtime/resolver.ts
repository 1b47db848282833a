import { keepPrimitivesFast } from "../core/fast-prototypes.js";
import { callable } from "./calls.js";
import { answer, type LookUp } from "./look-up.js";
import { isMethod, type Definition } from "./scope.js";

/**
 * Given a receiver and the member that it really has, returns the function to call. Where that
 * member is `undefined`, `isPresent` says whether the receiver has the name all the same.
 */
export type Resolver = (
  receiver: unknown,
  member: unknown,
  isPresent: boolean,
  text: string,
  isOptional?: boolean,
) => unknown;

const { getPrototypeOf, hasOwn } = Object;

export const unrefined: Resolver = (_receiver, member, _isPresent, text, isOptional) =>
  callable(member, text, isOptional);

/** A test for what inherits from `owner`. The engine folds `instanceof`, but not `isPrototypeOf`. */
export function classFor(owner: object): new () => object {
  // Becoming a function's `prototype` slows an object down just as a deletion does.
  keepPrimitivesFast();
  const Class = function (): void {};
  Class.prototype = owner;
  return Class as never;
}

/** The latest definition for each owner, with an owner before those that inherit from it. */
export function byDepth(refined: readonly Definition[]): Definition[] {
  const latest = new Map(refined.map((definition) => [definition.owner, definition]));
  return [...latest.values()].sort((a, b) => depthOf(a.owner) - depthOf(b.owner));
}

function depthOf(object: object | null): number {
  return object ? 1 + depthOf(getPrototypeOf(object)) : 0;
}

/**
 * `refined` holds the definitions of one name. The result is a chain of small tests, with the
 * likeliest first, which the engine can settle when it compiles a call.
 */
export function resolverFor(refined: readonly Definition[], lookUp: LookUp): Resolver {
  const [{ key }] = refined;
  const general: Resolver = (receiver, member, _isPresent, text, isOptional) =>
    callable(answer(lookUp(refined, receiver), receiver, member), text, isOptional);
  if (!refined.every(isMethod)) return general;

  const forStrangers: Resolver = (receiver, member, isPresent, text, isOptional) =>
    (receiver instanceof Object ? unrefined : general)(
      receiver,
      member,
      isPresent,
      text,
      isOptional,
    );

  function forHeirs(next: Resolver, { owner, descriptor, yields }: Definition): Resolver {
    const Class = classFor(owner);
    const method = descriptor.value;
    return (receiver, member, isPresent, text, isOptional) => {
      if (!(receiver instanceof Class) && receiver !== owner) {
        return next(receiver, member, isPresent, text, isOptional);
      }
      // Where nothing on the chain has the name, nothing can come before the nearest refinement.
      if (member === undefined ? !isPresent : member === method && yields) return method;
      // Nor can anything but an own member, where the refined object is the very next step.
      const isNext =
        receiver === owner ||
        (getPrototypeOf(receiver) === owner && !hasOwn(receiver as object, key));
      return isNext && !yields ? method : general(receiver, member, isPresent, text, isOptional);
    };
  }

  /** A primitive has no own members, so its answer is known beforehand. */
  function forPrimitives(type: "string" | "number", sample: unknown, next: Resolver): Resolver {
    const found = lookUp(refined, sample);
    const isOfType = (receiver: unknown): boolean =>
      type === "string" ? typeof receiver === "string" : typeof receiver === "number";
    if (!found) {
      return (receiver, member, isPresent, text, isOptional) =>
        (isOfType(receiver) ? unrefined : next)(receiver, member, isPresent, text, isOptional);
    }
    const method = found.descriptor.value;
    const alwaysWins = found.owner === getPrototypeOf(sample) && !found.yields;
    return (receiver, member, isPresent, text, isOptional) =>
      isOfType(receiver) && (alwaysWins || member === undefined)
        ? method
        : next(receiver, member, isPresent, text, isOptional);
  }

  const objects = byDepth(refined).reduce(forHeirs, forStrangers);
  // A string has own members for its indexes.
  if (/^\d/.test(String(key))) return objects;
  return forPrimitives("string", "", forPrimitives("number", 0, objects));
}
