import { keepPrimitivesFast } from "../core/fast-prototypes.js";
import { getPrototypeOf } from "../core/intrinsics.js";
import { callable } from "./calls.js";
import { hasOwn, Map, Number, Object, String } from "./globals.js";
import { answer, type LookUp } from "./look-up.js";
import type { Probe } from "./probes.js";
import { isMethod, type Definition } from "./scope.js";

/** Given a receiver and the member that it really has, returns the function to call. */
export type Resolver = (
  receiver: unknown,
  member: unknown,
  text: string,
  isOptional?: boolean,
) => unknown;

export const unrefined: Resolver = (_receiver, member, text, isOptional) =>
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
export function resolverFor(refined: readonly Definition[], lookUp: LookUp, has: Probe): Resolver {
  const { key } = refined[0];
  const general: Resolver = (receiver, member, text, isOptional) =>
    callable(answer(lookUp(refined, receiver), receiver, member), text, isOptional);
  if (!refined.every(isMethod)) return general;

  const forStrangers: Resolver = (receiver, member, text, isOptional) =>
    (receiver instanceof Object ? unrefined : general)(receiver, member, text, isOptional);

  function forHeirs(next: Resolver, { owner, descriptor, yields }: Definition): Resolver {
    const Class = classFor(owner);
    const method = descriptor.value;
    const forTheRest: Resolver = (receiver, member, text, isOptional) => {
      if (!(receiver instanceof Class) && receiver !== owner) {
        return next(receiver, member, text, isOptional);
      }
      if (member === undefined ? !has(receiver as object, key) : member === method && yields)
        return method;
      // Nothing but an own member can come first, where the very next step has the member that is replaced.
      const isNext =
        (receiver === owner ||
          (getPrototypeOf(receiver as object) === owner && !hasOwn(receiver as object, key))) &&
        has(owner, key);
      return isNext && !yields ? method : general(receiver, member, text, isOptional);
    };
    if (key in owner) return forTheRest;
    // Where nothing on the chain has the name, nothing can come before the nearest refinement. This
    // stands apart because the engine inlines only so much code, and a chain of calls has to fit.
    return (receiver, member, text, isOptional) =>
      member === undefined && receiver instanceof Class && !has(receiver, key)
        ? method
        : forTheRest(receiver, member, text, isOptional);
  }

  /** A primitive has no own members, but for a string's indexes, so its answer is known beforehand. */
  function forPrimitives(next: Resolver): Resolver {
    const [ofString, ofNumber] = [
      lookUp(refined, "")?.descriptor.value,
      lookUp(refined, 0)?.descriptor.value,
    ];
    const winsOnString = alwaysWins(lookUp(refined, ""), String);
    const others: Resolver = (receiver, member, text, isOptional) => {
      if (typeof receiver !== "string" && typeof receiver !== "number") {
        return next(receiver, member, text, isOptional);
      }
      const method = typeof receiver === "string" ? ofString : ofNumber;
      if (method && member === undefined) return method;
      return (method ? general : unrefined)(receiver, member, text, isOptional);
    };
    if (!winsOnString) return others;
    return (receiver, member, text, isOptional) =>
      typeof receiver === "string" ? ofString : others(receiver, member, text, isOptional);
  }

  // The engine does not inline a function into itself, so each kind of test is a function of its own.
  return isForPrimitives(refined)
    ? forPrimitives(byDepth(refined).reduce(forHeirs, forStrangers))
    : byDepth(refined).reduce(forHeirs, forPrimitives(forStrangers));
}

function isForPrimitives(refined: readonly Definition[]): boolean {
  return refined.some(({ owner }) => owner === String.prototype || owner === Number.prototype);
}

/** Whether it answers for every primitive of the class, whatever the real member is. */
export function alwaysWins(
  found: Definition | undefined,
  { prototype }: { prototype: object },
): boolean {
  return found?.owner === prototype && !found.yields && !/^\d/.test(String(found.key));
}
