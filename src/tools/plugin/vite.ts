import { createPlugin } from "../shared/unplugin.js";

/**
 * Compiles `using` in a build with vite.
 * @example export default defineConfig({ plugins: [augmented()] });
 */
export default function augmented(): { name: string } {
  return createPlugin("vite");
}
