import { ConflictError } from "./conflict-error.js";
import { ownDescriptor, sameDefinition, sourceOf, type Descriptor } from "./intrinsics.js";
import { ownMembers, type Member, type Refinement } from "./members.js";
import { isSameFeature } from "./same-feature.js";
import { checkChangeable, label, outside, save, setOutside, slotOf } from "./slots.js";
import type { Claim } from "./state.js";

/** What importing a feature does: `augment` with no options and no undo, for a smaller bundle. */
export function install(feature: Refinement): void {
  ownMembers(feature)!
    .map((member) => prepare(member, false))
    .forEach(commit);
}

/** Checks that the member can be installed, and changes nothing yet. */
export function prepare(member: Member, replace: boolean): Claim {
  const { home } = member;
  const slot = slotOf(member);
  const below = slot.claim;
  const replaced = outside(slot);
  let { descriptor }: { descriptor: Descriptor } =
    below && isSameFeature(below, member) ? below : member;
  if (!sameDefinition(replaced, descriptor)) {
    if (replaced && !replace && !isNative(replaced, member.key)) {
      throw new ConflictError(
        `${label(slot)} is already defined. Use refine(), using(), augmented/pure ` +
          "or augment(refinement, { replace: true }).",
      );
    }
    checkChangeable(slot, ownDescriptor(slot.owner, slot.key));
    descriptor = member.descriptor;
  }
  return { slot, home, descriptor, replaced, below };
}

export function commit(claim: Claim): void {
  const { slot, descriptor, replaced } = claim;
  if (!sameDefinition(replaced, descriptor)) setOutside(slot, descriptor);
  slot.claim = claim;
  save(slot);
}

/** Bound functions, proxies and a library's alias for a native method print as native code too. */
function isNative({ value, get, enumerable }: PropertyDescriptor, key: PropertyKey): boolean {
  const fn = value ?? get;
  return (
    /^function [^(]+\(\) {\s+\[native code]\s+}$/.test(sourceOf(fn)) &&
    (fn.name === key || !(/^bound /.test(fn.name) || (enumerable && value)))
  );
}
