import { membersOf, type Refinements } from "./members.js";

/**
 * Gives the refinements to the code written below this statement, to the end of its block or file,
 * and changes no prototype. It needs the compiler: a plugin, `augmented/register` or
 * `augmented/jest`.
 * @example using(Tieable); [1, 2].tie(0); // [1, 0, 2]
 */
export function using(...refinements: Refinements[]): void {
  membersOf("using", refinements);
  throw new Error(
    "using() was reached in a file that was not compiled. Add the plugin from " +
      "augmented/plugin/vite (or /rollup, /esbuild, /webpack) to your bundler, run Node with " +
      "--import augmented/register, or make augmented/jest your jest transform. The compiler " +
      "recognises using only where it is imported straight from augmented. See docs/using.md.",
  );
}
