import { keepPrimitivesFast } from "../core/fast-prototypes.js";
import { isObject } from "../core/kinds.js";
import type { Member } from "../core/members.js";
import { callable } from "./calls.js";

/** Given a receiver and the member that it really has, returns the function to call. */
export type Resolver = (
  receiver: unknown,
  member: unknown,
  text: string,
  isOptional?: boolean,
) => unknown;

/** `(object) => "name" in object`. Each name has its own, so that the engine can fold it away. */
export type Probe = (object: object) => boolean;

const { getPrototypeOf, hasOwn } = Object;

/** Ruby's rule: at each step up the chain a refinement comes first, then the object's own member. */
export function lookUp(refined: readonly Member[], receiver: unknown, member: unknown): unknown {
  for (let object: object | null = Object(receiver); object; object = getPrototypeOf(object)) {
    for (let index = refined.length; index--;) {
      if (refined[index].owner === object) return refined[index].descriptor.value;
    }
    if (hasOwn(object, refined[0].key)) break;
  }
  return member;
}

export const unrefined: Resolver = (_receiver, member, text, isOptional) =>
  callable(member, text, isOptional);

/**
 * `refined` holds the definitions of one name, the latest last. The result is a chain of small
 * tests, with the likeliest first, which the engine can settle when it compiles a call.
 */
export function resolverFor(refined: readonly Member[], has: Probe): Resolver {
  const [{ key }] = refined;
  const latest = new Map(refined.map(({ owner, descriptor }) => [owner, descriptor.value]));
  const general: Resolver = (receiver, member, text, isOptional) =>
    callable(lookUp(refined, receiver, member), text, isOptional);

  function forHeirsOf(owner: object, method: unknown, next: Resolver): Resolver {
    // The engine folds `instanceof`, but not `isPrototypeOf`.
    const Class = function (): void {};
    Class.prototype = owner;
    return (receiver, member, text, isOptional) => {
      if (!(receiver instanceof Class) && receiver !== owner) {
        return next(receiver, member, text, isOptional);
      }
      // Where nothing on the chain has the name, nothing can come before the nearest refinement.
      if (member === undefined && !has(receiver as object)) return method;
      // Nor can anything but an own member, where the refined object is the very next step.
      if (getPrototypeOf(receiver) === owner && !hasOwn(receiver as object, key)) return method;
      return general(receiver, member, text, isOptional);
    };
  }

  function forPrimitives(next: Resolver): Resolver {
    const ofString = lookUp(refined, "", undefined);
    const ofNumber = lookUp(refined, 0, undefined);
    const others: Resolver = (receiver, member, text, isOptional) =>
      typeof receiver === "number" && member === undefined
        ? callable(ofNumber, text, isOptional)
        : (isObject(receiver) ? next : general)(receiver, member, text, isOptional);
    // A refinement of String itself wins whatever the member is, but for a string's own `length`.
    if (latest.has(String.prototype) && key !== "length") {
      return (receiver, member, text, isOptional) =>
        typeof receiver === "string" ? ofString : others(receiver, member, text, isOptional);
    }
    return (receiver, member, text, isOptional) =>
      typeof receiver === "string" && member === undefined
        ? callable(ofString, text, isOptional)
        : others(receiver, member, text, isOptional);
  }

  // Becoming a function's `prototype` slows an object down just as a deletion does.
  keepPrimitivesFast();
  const primitivesFirst = latest.has(String.prototype) || latest.has(Number.prototype);
  const objects = [...latest]
    .sort(([a], [b]) => depthOf(a) - depthOf(b))
    .reduce(
      (next, [owner, method]) => forHeirsOf(owner, method, next),
      primitivesFirst ? unrefined : forPrimitives(unrefined),
    );
  return primitivesFirst ? forPrimitives(objects) : objects;
}

function depthOf(object: object | null): number {
  return object ? 1 + depthOf(getPrototypeOf(object)) : 0;
}
