import { keepPrimitivesFast } from "./fast-prototypes.js";
import { commit, prepare } from "./install.js";
import { drain, ownDescriptor, sameDefinition } from "./intrinsics.js";
import { membersOf, type Refinements } from "./members.js";
import { reject } from "./reject.js";
import { findSlot, outside, save, setOutside } from "./slots.js";
import type { Claim } from "./state.js";

export interface AugmentOptions {
  /** Replace a member that someone else defined, where `augment` would throw a `ConflictError`. */
  readonly replace?: boolean;
}

/** Undoes an install. Where the project's `lib` has `Symbol.dispose`, it is disposable too. */
export type Undo = SymbolConstructor extends { readonly dispose: infer Dispose extends symbol }
  ? (() => void) & Record<Dispose, () => void>
  : () => void;

/** Compilers that lower `using` fall back on this name where the runtime lacks the symbol. */
const disposeKey = (): symbol =>
  (Symbol as { dispose?: symbol }).dispose ?? Symbol.for("Symbol.dispose");

/**
 * Installs refinements for the whole program, all or nothing, and returns the way to undo that.
 * @example const undo = augment(Tieable); const tied = [1, 2].tie(0); undo(); tied; // [1, 0, 2]
 */
export function augment(refinements: Refinements, options: AugmentOptions = {}): Undo {
  if (typeof options !== "object" || !options) reject("augment", "an options object", options);
  const members = membersOf("augment", refinements);
  // What every object inherits is nobody's choice.
  const replace =
    options.replace === true &&
    (({} as AugmentOptions).replace !== true || !!ownDescriptor(options, "replace"));
  keepPrimitivesFast();
  const claims: Claim[] = [];
  const undo = (): void => drain(claims, withdraw);
  (undo as unknown as Record<symbol, unknown>)[disposeKey()] = undo;
  try {
    // Backwards, so that of two definitions in one list only the later is installed.
    for (let index = members.length; index--;) {
      const { owner, key } = members[index];
      if (isAmong(claims, findSlot(owner, key)?.claim)) continue;
      const claim = prepare(members[index], replace);
      commit(claim);
      claims[claims.length] = claim;
    }
  } catch (error) {
    undo();
    throw error;
  }
  return undo as Undo;
}

function isAmong(claims: readonly Claim[], claim: Claim | undefined): boolean {
  for (let index = claim ? claims.length : 0; index--;) if (claims[index] === claim) return true;
  return false;
}

function withdraw(claim: Claim): void {
  const { slot, descriptor, replaced, below } = claim;
  let above = slot.claim!;
  if (above === claim) {
    slot.claim = below;
    save(slot);
    // If someone has overwritten the member since, it is theirs now.
    const isOurs = sameDefinition(outside(slot), descriptor);
    if (isOurs && !sameDefinition(replaced, descriptor)) setOutside(slot, replaced);
  } else {
    while (above.below !== claim) above = above.below!;
    above.below = below;
    if (sameDefinition(above.replaced, descriptor)) above.replaced = replaced;
  }
}
