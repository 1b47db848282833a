import { membersOf, type Refinements } from "./members.js";
import { setUpAdvice } from "./set-up-advice.js";

/**
 * Gives the refinements to the code written below this statement, to the end of its block or file,
 * and changes no prototype. It needs the compiler: a plugin, `augmented/register` or
 * `augmented/jest`.
 * @example using(Tieable); [1, 2].tie(0); // [1, 0, 2]
 */
export function using(...refinements: Refinements[]): void {
  membersOf("using", refinements);
  throw new Error(
    `using() was reached in a file that was not compiled. ${setUpAdvice()} The table at the top of node_modules/augmented/docs/setup.md leads to the recipe for each tool.`,
  );
}
