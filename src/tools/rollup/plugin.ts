import { asOne, rollupPlugins } from "./hooks.js";
import { refuseOptions, uncalled } from "../shared/start-up.js";

/**
 * Compiles `using` in a build with rollup.
 * @example export default { plugins: [augmented()] };
 */
export default function augmented(options?: Record<string, never>): { name: string } {
  refuseOptions("augmented/plugin/rollup", options);
  return asOne(rollupPlugins({ isBundling: true }));
}

// Rollup would take the function itself for a plugin that does nothing.
Object.defineProperty(augmented, "buildStart", {
  value() {
    throw uncalled("augmented/plugin/rollup");
  },
});
