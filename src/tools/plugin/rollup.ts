import { createPlugin } from "../shared/unplugin.js";

/**
 * Compiles `using` in a build with rollup.
 * @example export default { plugins: [augmented()] };
 */
export default function augmented(): { name: string } {
  return createPlugin("rollup");
}
