import { eachRefinement } from "../core/members.js";
import { TypeError } from "./globals.js";
import { isMethod } from "./scope.js";

/**
 * For refinements that the compiler could not see in full. It has rewritten every call, and the
 * reads of the `known` accessors alone. `cause` is what it warned of.
 */
export function methodsOnly(
  refinements: unknown,
  cause = "The compiler cannot tell which names this using() refines.",
  known = "",
): unknown {
  eachRefinement("using", refinements, (members) => {
    for (const member of members) {
      const name = member.key.toString();
      if (isMethod(member) || known.split(" ").includes(name)) continue;
      throw new TypeError(
        `using: "${name}" is a getter or a setter, so the compiler has to know its name. ${cause}`,
      );
    }
  });
  return refinements;
}
