import { asOne, rollupPlugins } from "../shared/rollup-plugins.js";

/**
 * Compiles `using` in a build with rollup.
 * @example export default { plugins: [augmented()] };
 */
export default function augmented(): { name: string } {
  return asOne(rollupPlugins({ isBundling: true }));
}
