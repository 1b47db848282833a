import { createPlugin } from "../shared/unplugin.js";

/**
 * Compiles `using` in a build with esbuild.
 * @example await build({ plugins: [augmented()] });
 */
export default function augmented(): { name: string; setup(build: unknown): void } {
  return createPlugin("esbuild");
}
