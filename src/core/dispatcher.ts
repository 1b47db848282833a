import { visibleLayer } from "./context.js";
import {
  defineProperty,
  getPrototypeOf,
  ownDescriptor,
  read,
  type Descriptor,
} from "./intrinsics.js";
import { findSlot, label, write } from "./slots.js";
import type { Scoped, Slot } from "./state.js";

const { get: getInherited, set: assign } = Reflect;

/** An accessor that stands in for a member, and shows each async context its own definition. */
export function dispatcher(slot: Slot, scoped: Scoped): PropertyDescriptor {
  const { owner, key } = slot;
  // A spy that is restored after the scope puts this accessor back, which then makes way.
  const retire = (): void => {
    if (!scoped.top && ownDescriptor(owner, key)?.get === accessor.get) write(slot, scoped.outside);
  };
  const accessor = {
    __proto__: null,
    configurable: true,
    enumerable: !!scoped.outside?.enumerable,

    get(this: unknown): unknown {
      retire();
      const descriptor = visible(slot, scoped);
      if (descriptor) return read(descriptor, this);
      const parent = getPrototypeOf(owner);
      return parent ? getInherited(parent, key, this) : undefined;
    },

    // The engine assigns to a stand-in that holds what this context sees, so setters, read-only
    // members and new own properties all behave as they would without the accessor.
    set(this: unknown, value: unknown): void {
      const descriptor = visible(slot, scoped);
      const standIn = { __proto__: getPrototypeOf(owner) };
      if (descriptor) defineProperty(standIn, key, descriptor);
      const toOwner = this === owner && !findsSetter(standIn, key);
      if (!assign(standIn, key, value, toOwner ? standIn : this)) {
        throw new TypeError(`Cannot assign to ${label(slot)} on this value`);
      }
      if (!toOwner) return;
      const layer = visibleLayer(slot);
      if (layer) layer.descriptor = ownDescriptor(standIn, key);
      else scoped.outside = ownDescriptor(standIn, key);
      retire();
    },
  } as PropertyDescriptor;
  return accessor;
}

function findsSetter(object: object | null, key: PropertyKey): boolean {
  for (; object; object = getPrototypeOf(object)) {
    const slot = findSlot(object, key);
    // Further up the chain there may be another dispatcher, whose own setter does not count.
    const descriptor = slot?.scoped?.dispatching
      ? visible(slot, slot.scoped)
      : ownDescriptor(object, key);
    if (descriptor) return !!descriptor.set;
  }
  return false;
}

function visible(slot: Slot, scoped: Scoped): Descriptor {
  const layer = visibleLayer(slot);
  return layer ? layer.descriptor : scoped.outside;
}
