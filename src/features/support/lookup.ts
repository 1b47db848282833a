import { checkNoEntry } from "./no-entry.js";

/** The nearest descriptor of `name` on the chain, and the object that has it. */
export function findMember(
  object: object | null,
  name: PropertyKey,
): [holder?: object, descriptor?: PropertyDescriptor] {
  for (; object; object = Object.getPrototypeOf(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, name);
    if (descriptor) return [object, descriptor];
  }
  return [];
}

/** `name in source`, but for an inherited `constructor` and what comes from `Object.prototype`. */
export function hasMember(method: string, source: object, name: PropertyKey): boolean {
  if (name in Object(source)) {
    // A proxy may answer to a name for which it shows no holder.
    const [holder = source] = findMember(source, name);
    // `Object.prototype` is known by a member, so that any realm's counts.
    if (holder === source) return true;
    if (name !== "constructor" && !Object.hasOwn(holder, "isPrototypeOf")) return true;
  }
  checkNoEntry(method, source, name);
  return false;
}
