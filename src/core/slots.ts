import { Object } from "./globals.js";
import {
  defineProperty,
  deleteProperty,
  isExtensible,
  ownDescriptor,
  type Descriptor,
} from "./intrinsics.js";
import type { Member } from "./members.js";
import type { Slot } from "./state.js";

type Slots = Record<PropertyKey, Slot | undefined>;

/** State that all copies of this package in a realm have in common. */
export function shared<T>(name: string, create: () => T): T {
  const key = Symbol.for(`augmented.${name}`);
  const state = (globalThis as Record<symbol, T>)[key] ?? create();
  defineProperty(globalThis, key, { __proto__: null, value: state } as PropertyDescriptor);
  return state;
}

let registry: WeakMap<object, Slots> | undefined;

function createRegistry(): WeakMap<object, Slots> {
  const map = new WeakMap<object, Slots>();
  // As own methods, these are out of reach of a refinement of WeakMap.
  return Object.assign(map, { get: map.get, set: map.set });
}

export function findSlot(owner: object, key: PropertyKey): Slot | undefined {
  return (registry ??= shared("slots", createRegistry)).get(owner)?.[key];
}

/** The member's slot. A new one is not remembered until it is saved. */
export function slotOf({ owner, key }: Member): Slot {
  return findSlot(owner, key) ?? { owner, key, claim: undefined, scoped: undefined };
}

/** Remembers a slot that is in use, and forgets one that is not. */
export function save(slot: Slot): void {
  const slots = registry!.get(slot.owner) ?? ({ __proto__: null } as unknown as Slots);
  registry!.set(slot.owner, slots);
  if (slot.claim || slot.scoped) slots[slot.key] = slot;
  else delete slots[slot.key];
}

/** The member as code outside every scope sees it. */
export function outside({ owner, key, scoped }: Slot): Descriptor {
  return scoped ? scoped.outside : ownDescriptor(owner, key);
}

export function setOutside(slot: Slot, descriptor: Descriptor): void {
  if (slot.scoped) slot.scoped.outside = descriptor;
  else write(slot, descriptor);
}

/** Asked before a write, since redefining an array's `length` throws an error that names no cause. */
export function checkChangeable(slot: Slot, own: Descriptor): void {
  if (!(own ? own.configurable : isExtensible(slot.owner))) refuse(slot);
}

/** Changes the object itself, or throws and changes nothing. */
export function write(slot: Slot, descriptor: Descriptor): void {
  const { owner, key } = slot;
  if (!(descriptor ? defineProperty(owner, key, descriptor) : deleteProperty(owner, key)))
    refuse(slot);
}

function refuse(slot: Slot): never {
  const cause = isExtensible(slot.owner)
    ? "it is not configurable"
    : "its target is frozen or not extensible";
  throw new TypeError(`Cannot change ${label(slot)}: ${cause}`);
}

/** As in `Array.prototype.tie`, `Date.now` or `"log"`. */
export function label({ owner, key }: Slot): string {
  const Class = owner.constructor;
  if (Class?.prototype === owner) return `${Class.name}.prototype.${String(key)}`;
  return typeof owner === "function" ? `${owner.name}.${String(key)}` : `"${String(key)}"`;
}
