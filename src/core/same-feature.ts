import type { Member } from "./members.js";

type Definition = Pick<Member, "home">;

/**
 * Whether two definitions of one member are the same feature of this package, from whichever copy
 * of it. Only a feature has no `home`, and no two features define the same member.
 */
export function isSameFeature(a: Definition, b: Definition): boolean {
  return !a.home && !b.home;
}
