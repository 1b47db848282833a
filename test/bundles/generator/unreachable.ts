// Which members a bundle has to leave out. Where the rules leave a choice, a member may stay.
import { leadsToCircle } from "./graph";

export function unreachableMarkers({ refinements, lists, modules }) {
  const changed = lists.filter((value) => value.lists.some((list) => list.pushed));
  return refinements
    .filter((one) => !one.isKeptWhole && !changed.some((list) => list.refinements.includes(one)))
    .flatMap((refinement) => unreachableMembers(refinement, modules))
    .map(({ marker }) => marker);
}

function unreachableMembers(refinement, modules) {
  const { members, isIndivisible } = refinement;
  const names = new Set();
  for (const module of modules) {
    const uses = module.used.filter((use) => use.refinement === refinement);
    if (uses.length === 0) continue;
    if (module.hasComputedCall) return [];
    if (uses.some((use) => use.isInFunction) && leadsToCircle(module)) return [];
    for (const name of module.calledNames) names.add(name);
  }
  // A set's loop also visits what is added on the way.
  for (const name of names)
    members.find((member) => member.name === name)?.siblings.forEach((one) => names.add(one));

  // No bundler can take an argument out of a call that has to stay.
  const unreachable = members.filter(({ name, hasEffect }) => !names.has(name) && !hasEffect);
  return isIndivisible && unreachable.length < members.length ? [] : unreachable;
}
