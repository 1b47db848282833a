import { Object } from "./globals.js";
import {
  getPrototypeOf,
  ownDescriptor,
  read,
  setPrototypeOf,
  type Descriptor,
} from "./intrinsics.js";
import { findSlot, outside, shared } from "./slots.js";

/** The targets that one methods object has been given. */
interface Owners {
  readonly all: WeakSet<object>;
  latest: object;
}

/**
 * Makes `super.name` in `methods` reach the unrefined member. JavaScript looks `super` up on the
 * prototype of the object that a method was written in, so that prototype has to be replaced.
 * Returns whether it could be.
 */
export function linkSuper(methods: object, owner: object): boolean {
  const links = shared("super", () => new WeakMap<object, Owners>());
  let owners = links.get(methods);
  if (!owners) {
    owners = { all: new WeakSet(), latest: owner };
    if (!setPrototypeOf(methods, superView(methods, owners))) return false;
    links.set(methods, owners);
  }
  owners.all.add(owner);
  owners.latest = owner;
  return true;
}

function superView(home: object, owners: Owners): object {
  // The methods object itself keeps what it inherited.
  return new Proxy(Object.create(getPrototypeOf(home)), {
    get(inherited: object, key: PropertyKey, receiver: unknown): unknown {
      if (receiver === home) return Reflect.get(inherited, key, receiver);
      let owner: object | null = ownerFor(receiver, owners);
      for (; owner; owner = getPrototypeOf(owner)) {
        const descriptor = unrefined(owner, key, home);
        if (descriptor) return read(descriptor, receiver);
      }
      return undefined;
    },
  });
}

function ownerFor(receiver: unknown, { all, latest }: Owners): object {
  let owner: object | null = Object(receiver);
  while (owner && !all.has(owner)) owner = getPrototypeOf(owner);
  return owner ?? latest;
}

/** The member outside every scope or, if `home` is installed there, the one that it replaced. */
function unrefined(owner: object, key: PropertyKey, home: object): Descriptor {
  const slot = findSlot(owner, key);
  if (!slot) return ownDescriptor(owner, key);
  let descriptor = outside(slot);
  for (let claim = slot.claim; claim; claim = claim.below) {
    if (claim.home === home) descriptor = claim.replaced;
  }
  return descriptor;
}
