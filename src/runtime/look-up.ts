import { getPrototypeOf, ownDescriptor, read, sourceOf } from "../core/intrinsics.js";
import { remembered, type Definition } from "./scope.js";

/** The definition that answers for a receiver, among those of one name. */
export type LookUp = (refined: readonly Definition[], receiver: unknown) => Definition | undefined;

const { hasOwn } = Object;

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

/** What a call goes to: the definition that was found, or else the receiver's real member. */
export function answer(found: Definition | undefined, receiver: unknown, member: unknown): unknown {
  return found && !found.yields?.() ? read(found.descriptor, receiver) : member;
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
  return /\[native code]\s*}\s*$/.test(sourceOf(fn));
}
