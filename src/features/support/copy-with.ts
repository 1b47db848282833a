import { findMember } from "./lookup.js";

/** A copy as a spread makes it, with the same prototype and with the changes. */
export function copyWith(target: object, changes: [PropertyKey, unknown][]): object {
  const prototype = Object.getPrototypeOf(target);
  if (Array.isArray(target)) {
    const copy = changes.map(([, value]) => value);
    // Every realm's `Array.prototype` is an array, and a subclass's prototype is not.
    return Array.isArray(prototype) ? copy : Object.setPrototypeOf(copy, prototype);
  }
  for (const [key] of changes) {
    // The copy would share the storage behind an inherited accessor, or lack what a proxy holds.
    if (!Object.hasOwn(target, key) && !("value" in (findMember(target, key)[1] ?? {}))) {
      throw new TypeError(
        `transformWith: "${String(key)}" is an accessor that a copy would not change. ` +
          "Use transformInPlace, or pick first.",
      );
    }
  }
  return Object.setPrototypeOf({ ...target, ...Object.fromEntries(changes) }, prototype);
}
