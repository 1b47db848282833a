// Users may refine anything, `Array.prototype.push` and `Object.defineProperty` included, and the
// core must still put it back. So it calls only what it captures here, and no array method.

export const {
  apply,
  defineProperty,
  deleteProperty,
  getPrototypeOf,
  isExtensible,
  ownKeys,
  setPrototypeOf,
} = Reflect;
export const { isArray } = Array;
const { getOwnPropertyDescriptor } = Reflect;
const { toString } = Function.prototype;

/** A member's descriptor, or `undefined` for a member that is absent. */
export type Descriptor = PropertyDescriptor | undefined;

export function each<T>(list: readonly T[], visit: (item: T) => void): void {
  for (let index = 0; index < list.length; index++) visit(list[index]);
}

/** Empties `list` from its end. If `visit` throws, the rest is still visited. */
export function drain<T>(list: T[], visit: (item: T) => void): void {
  try {
    while (list.length) {
      const item = list[list.length - 1];
      list.length--;
      visit(item);
    }
  } finally {
    if (list.length) drain(list, visit);
  }
}

/** Has no prototype, so that a refinement of `Object` named `get` or `value` cannot show through. */
export function ownDescriptor(owner: object, key: PropertyKey): Descriptor {
  const descriptor = getOwnPropertyDescriptor(owner, key);
  if (descriptor) setPrototypeOf(descriptor, null);
  return descriptor;
}

export function sameDefinition(a: Descriptor, b: Descriptor): boolean {
  return a?.value === b?.value && a?.get === b?.get && a?.set === b?.set;
}

export function sourceOf(fn: unknown): string {
  return typeof fn === "function" ? apply(toString, fn, []) : "";
}

export function read({ get, value }: PropertyDescriptor, receiver: unknown): unknown {
  return get ? apply(get, receiver, []) : value;
}
