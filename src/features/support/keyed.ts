import { isA } from "./checks.js";
import { isCollection } from "./collections.js";
import { findMember } from "./lookup.js";

/** Whether `value` has no keys and still is more than `{}`: a built-in, or a class with getters. */
export function isOpaque(value: object): boolean {
  if (Object.keys(value).length > 0) return false;
  return !isA("Object", value) || inheritsGetter(value);
}

/** Refuses a value of which `Object.keys` would quietly give nothing, or only its machinery. */
export function checkKeyed(method: string, value: object): void {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || !prototype) return;
  if (Array.isArray(value) || ArrayBuffer.isView(value) || typeof value === "function") return;
  if (isCollection(value) || isRecord(prototype) || (isOpaque(value) && !isEmptyHash(value))) {
    throw new TypeError(
      `${method}: the content of this ${value.constructor?.name} is not in its own keys. ` +
        "Convert it with Object.fromEntries, Array.from, pick or its own toJSON.",
    );
  }
}

/** An ORM's record keeps its fields as enumerable accessors on its prototype. */
function isRecord(prototype: object): boolean {
  for (const key in prototype) if (findMember(prototype, key)[1]?.set) return true;
  return false;
}

/** Has a name of its own and can be asked for keys, but has none yet, as axios's headers may. */
function isEmptyHash(value: object): boolean {
  return "has" in value;
}

function inheritsGetter(value: object): boolean {
  const parent: object | null = Object.getPrototypeOf(value);
  if (!parent || Object.hasOwn(parent, "isPrototypeOf")) return false;
  const descriptors = Object.values(Object.getOwnPropertyDescriptors(parent));
  return descriptors.some(({ get }) => get) || inheritsGetter(parent);
}
