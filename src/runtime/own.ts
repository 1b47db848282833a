import { isInScopeOf } from "../core/context.js";
import { ownMembers, type Member } from "../core/members.js";
import { findSlot } from "../core/slots.js";
import { regionFor, type Accessors, type Region } from "./regions.js";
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
  const definitions = (ownMembers(refinement) ?? []).map((member) => ({
    ...member,
    yields: () => isInstalled(member),
  }));
  return { ...regionFor(extend(parent ?? EMPTY, definitions), names, accessors), refinement };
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
