import { ConflictError } from "./conflict-error.js";
import { drain, sameDefinition, sourceOf, type Descriptor } from "./intrinsics.js";
import { membersOf, type Member, type Refinements } from "./members.js";
import { reject } from "./reject.js";
import { label, outside, save, slotOf, write, type Slot } from "./slots.js";

/** One call's claim on a slot. The member stays until every claim on it is undone. */
export interface Install {
  readonly slot: Slot;
  readonly home: object | undefined;
  readonly descriptor: Descriptor;
  /** The installs of the same call. */
  readonly batch: Install[];
  replaced: Descriptor;
  below: Install | undefined;
}

export interface AugmentOptions {
  /** Replace a member that someone else defined, where `augment` would throw a `ConflictError`. */
  readonly replace?: boolean;
}

/**
 * Installs refinements for the whole program, all or nothing, and returns the way to undo that.
 * @example const undo = augment(Phrases); " hi ".toPhrase(); undo();
 */
export function augment(refinements: Refinements, options: AugmentOptions = {}): () => void {
  if (typeof options !== "object" || !options) reject("augment", "an options object", options);
  const members = membersOf("augment", refinements);
  const replace = options.replace === true;
  const batch: Install[] = [];
  const undo = (): void => drain(batch, uninstall);
  try {
    // Backwards, so that of two definitions in one list only the later is installed.
    for (let index = members.length; index--;) install(members[index], replace, batch);
  } catch (error) {
    undo();
    throw error;
  }
  return undo;
}

function install(member: Member, replace: boolean, batch: Install[]): void {
  const slot = slotOf(member);
  const below = slot.installed;
  if (below?.batch === batch) return;

  const replaced = outside(slot);
  const isSameFeature = below && !below.home && !member.home;
  const present = sameDefinition(replaced, isSameFeature ? below.descriptor : member.descriptor);
  if (replaced && !present && !replace && !isNative(replaced, member.key)) {
    throw new ConflictError(
      `${label(slot)} is already defined. Use refine(), using() or augmented/pure, ` +
        "or augment(refinement, { replace: true }).",
    );
  }
  const descriptor = present ? replaced : member.descriptor;
  if (!present) setOutside(slot, descriptor);
  slot.installed = { slot, home: member.home, descriptor, batch, replaced, below };
  batch[batch.length] = slot.installed;
  save(slot);
}

function uninstall(install: Install): void {
  const { slot, descriptor, replaced, below } = install;
  let above = slot.installed!;
  if (above === install) {
    slot.installed = below;
    save(slot);
    // If someone has overwritten the member since, it is theirs now.
    if (sameDefinition(outside(slot), descriptor)) setOutside(slot, replaced);
  } else {
    while (above.below !== install) above = above.below!;
    above.below = below;
    if (sameDefinition(above.replaced, descriptor)) above.replaced = replaced;
  }
}

function setOutside(slot: Slot, descriptor: Descriptor): void {
  if (slot.scoped) slot.scoped.outside = descriptor;
  else write(slot, descriptor);
}

/** Bound functions, proxies and a library's alias for a native method print as native code too. */
function isNative({ value, get, enumerable }: PropertyDescriptor, key: PropertyKey): boolean {
  const fn = value ?? get;
  return (
    /^function [^(]+\(\) {\s+\[native code]\s+}$/.test(sourceOf(fn)) &&
    !/^bound /.test(fn.name) &&
    !(enumerable && value && fn.name !== key)
  );
}
