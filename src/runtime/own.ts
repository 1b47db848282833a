import { isInScopeOf } from "../core/context.js";
import { ownMembers, type Member } from "../core/members.js";
import { findSlot } from "../core/slots.js";
import { namedFor, regionFor, type Accessors, type Region } from "./regions.js";
import { EMPTY, extend, type Scope } from "./scope.js";

/**
 * The region of a refinement's own methods. Where `refine` or `augment` has installed them, a call
 * between two of them goes by the prototype, as it does in code that was not compiled.
 */
export function own(
  parent: Scope | undefined,
  names: string,
  refinement?: unknown,
  accessors?: Accessors,
): Region & { refinement: unknown } {
  return { ...regionFor(scopeWith(parent, refinement), names, accessors), refinement };
}

/** One slot of that region, for a refinement that has been split. `part` has the one name. */
export function sibling(
  parent: Scope | undefined,
  word: string,
  part?: unknown,
  accessors?: Accessors,
): unknown {
  return namedFor(scopeWith(parent, part), word, accessors)[0];
}

function scopeWith(parent: Scope | undefined, refinement: unknown): Scope {
  const definitions = (ownMembers(refinement) ?? []).map((member) => ({
    ...member,
    yields: () => isInstalled(member),
  }));
  return extend(parent ?? EMPTY, definitions);
}

export function isInstalled({ owner, key, home }: Member): boolean {
  const slot = findSlot(owner, key);
  if (!slot) return false;
  for (let claim = slot.claim; claim; claim = claim.below) if (claim.home === home) return true;
  if (slot.scoped?.dispatching) return isInScopeOf(slot, home);
  for (let layer = slot.scoped?.top; layer; layer = layer.below) {
    if (layer.home === home) return true;
  }
  return false;
}
