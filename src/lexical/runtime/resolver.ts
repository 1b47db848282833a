import type { Member } from "../../core/members.js";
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

/** `refined` holds the definitions of one name, the latest last. */
export function resolverFor(refined: readonly Member[], has: Probe): Resolver {
  const general: Resolver = (receiver, member, text, isOptional) =>
    callable(lookUp(refined, receiver, member), text, isOptional);
  const targets = targetsOf(refined);
  if (targets.length > 3) return general;

  // The fast path. With these as constants the engine settles the lookup when it compiles a call.
  const [{ owner: a, Class: A, method: forA }] = targets;
  const { owner: b, Class: B, method: forB } = targets[1] ?? targets[0];
  const { owner: c, Class: C, method: forC } = targets[2] ?? targets[0];
  const forString = lookUp(refined, "", undefined);
  const forNumber = lookUp(refined, 0, undefined);

  return (receiver, member, text, isOptional) => {
    if (typeof receiver === "object" || typeof receiver === "function") {
      let method;
      if (receiver instanceof A || receiver === a) method = forA;
      else if (receiver instanceof B || receiver === b) method = forB;
      else if (receiver instanceof C || receiver === c) method = forC;
      else return callable(member, text, isOptional);
      // Where nothing on the chain has the name, nothing can come before the nearest refinement.
      if (member === undefined && !has(receiver!)) return method;
    } else if (member === undefined) {
      if (typeof receiver === "string" && forString !== undefined) return forString;
      if (typeof receiver === "number" && forNumber !== undefined) return forNumber;
    }
    return general(receiver, member, text, isOptional);
  };
}

interface Target {
  readonly owner: object;
  readonly method: unknown;
  /** Lets `instanceof` test the chain, which the engine does faster than `isPrototypeOf`. */
  readonly Class: () => void;
}

/** Each refined object with its latest definition, the most derived first. */
function targetsOf(refined: readonly Member[]): Target[] {
  const latest = new Map(refined.map(({ owner, descriptor }) => [owner, descriptor.value]));
  return Array.from(latest, ([owner, method]) => {
    const Class = function (): void {};
    Class.prototype = owner;
    return { owner, method, Class };
  }).sort((first, second) => depthOf(second.owner) - depthOf(first.owner));
}

function depthOf(object: object | null): number {
  return object ? 1 + depthOf(getPrototypeOf(object)) : 0;
}
