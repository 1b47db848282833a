import { asOne, rollupPlugins } from "./hooks.js";
import { refuseOptions } from "../shared/start-up.js";

/**
 * Compiles `using` in a build with rollup.
 * @example export default { plugins: [augmented()] };
 */
export default function augmented(options?: Record<string, never>): { name: string } {
  refuseOptions("augmented/plugin/rollup", options);
  return asOne(rollupPlugins({ isBundling: true }));
}
