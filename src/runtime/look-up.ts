import { getPrototypeOf, ownDescriptor, read, sourceOf } from "../core/intrinsics.js";
import { hasOwn, Object, WeakMap } from "./globals.js";
import { remembered, type Definition } from "./scope.js";

/** The definition that answers for a receiver, among those of one name. */
export type LookUp = (refined: readonly Definition[], receiver: unknown) => Definition | undefined;

/** Ruby's rule: at each step up the chain a refinement comes first, then the object's own member. */
export function lookUpWith(
  standsFor: (object: object | null) => unknown,
  refined: readonly Definition[],
  receiver: unknown,
): Definition | undefined {
  for (let object: object | null = Object(receiver); ; object = getPrototypeOf(object)) {
    const twin = standsFor(object);
    for (let index = refined.length; index--;) {
      const { owner } = refined[index];
      if (owner === object || owner === twin) return refined[index];
    }
    if (!object || hasOwn(object, refined[0].key)) return undefined;
  }
}

/** Also for another realm's values, and with `Object.prototype` at the end of every chain. */
export const lookUp: LookUp = (refined, receiver) =>
  lookUpWith(receiver instanceof Object ? isLocal : twinOf, refined, receiver);

export const isLocal = (): undefined => undefined;

/** What a use goes to: the definition that was found, or else the receiver's real member. */
export function answer(found: Definition | undefined, receiver: unknown, member: unknown): unknown {
  if (!found || found.yields?.()) return member;
  // A member that nothing has is a proxy's answer, which also wins over a global install.
  const isFromProxy = member !== undefined && !isOnChain(receiver, found.key);
  return isFromProxy ? member : read(found.descriptor, receiver);
}

/** For a use that has not read the real member: a proxy's answer, if any. It runs no getter. */
export function proxyAnswer(receiver: unknown, key: PropertyKey): unknown {
  return isOnChain(receiver, key) ? undefined : (receiver as Record<PropertyKey, unknown>)[key];
}

/** Not `in`, which a proxy answers as it likes. */
function isOnChain(receiver: unknown, key: PropertyKey): boolean {
  let object: object | null = Object(receiver);
  while (object && !hasOwn(object, key)) object = getPrototypeOf(object);
  return !!object;
}

const twins = /* @__PURE__ */ new WeakMap<object, unknown>();

/** This realm's prototype for the same built-in class. */
function twinOf(object: object | null): unknown {
  if (!object) return Object.prototype;
  return remembered(twins, object, () => {
    const Class = ownDescriptor(object, "constructor")?.value;
    if (isNative(Class) && Class.prototype === object) {
      return (globalThis as unknown as Record<string, typeof Class>)[Class.name]?.prototype;
    }
    // What all iterators inherit from has no plain constructor.
    const iterate = ownDescriptor(object, Symbol.iterator)?.value;
    const isIterators = isNative(iterate) && !getPrototypeOf(getPrototypeOf(object) ?? {});
    return isIterators && getPrototypeOf(getPrototypeOf([].values())!);
  });
}

function isNative(fn: unknown): boolean {
  return /\[native code]\s*}$/.test(sourceOf(fn).trimEnd());
}
