import { esbuildPlugin } from "./loading.js";
import { refuseOptions } from "../shared/start-up.js";

/**
 * Compiles `using` in a build with esbuild or tsup. Put it first among the plugins.
 * @example await build({ entryPoints: ["app.ts"], bundle: true, plugins: [augmented()] });
 */
export default function augmented(options?: Record<string, never>): {
  name: string;
  setup(build: object): void;
} {
  refuseOptions("augmented/plugin/esbuild", options);
  return esbuildPlugin();
}
