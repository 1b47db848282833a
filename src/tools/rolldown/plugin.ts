import { asOne, rollupPlugins } from "../rollup/hooks.js";
import { refuseOptions } from "../shared/start-up.js";

/**
 * Compiles `using` in a build with rolldown or tsdown.
 * @example export default { plugins: [augmented()] };
 */
export default function augmented(options?: Record<string, never>): { name: string } {
  refuseOptions("augmented/plugin/rolldown", options);
  return asOne(rollupPlugins({ isBundling: true }));
}
