// Each file is compiled alone, so methods see their siblings only where `refinement` is called too.
import { membersNamed } from "../1-parse/ast.js";
import { siblingUsedIn } from "./own-regions.js";
import { referencesTo } from "./recognise.js";
import { pathFrom } from "./unknown.js";
import type { Literal, Name, Refinements, Module } from "./value.js";

/** A warning for each object of methods that uses a sibling which it cannot see. */
export function aboutStrandedMethods(value: Refinements, root: Module): string[] {
  if (value.kind === "list") return value.items.flatMap((item) => aboutStrandedMethods(item, root));
  if (value.kind === "features") return [];
  return value.literals.flatMap((literal) => {
    const { node, module } = literal;
    const name =
      module !== value.module && siblingUsedIn(node, unseen(literal, value.names), module);
    if (!name) return [];
    const [there, here] = [module, value.module].map(({ file }) => pathFrom(root.file, file));
    return (
      `The methods in ${there} use their sibling "${name}", but do not see it, since refinement() ` +
      `is called in ${here}. Write them in that file.`
    );
  });
}

/** If their own file makes a refinement of them as well, they do see the siblings that stay in force. */
function unseen({ node, module }: Literal, names: readonly Name[]): readonly Name[] {
  const isRegion = referencesTo(module.parsed).some(({ name }) => name === "refinement");
  return isRegion
    ? names.filter(({ name, member }) => membersNamed(node, name).at(-1) !== member)
    : names;
}
