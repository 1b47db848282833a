import { esbuildPlugin } from "../shared/esbuild-plugin.js";

/**
 * Compiles `using` in a build with esbuild or tsup. Put it first among the plugins.
 * @example await build({ entryPoints: ["app.ts"], bundle: true, plugins: [augmented()] });
 */
export default function augmented(): { name: string; setup(build: object): void } {
  return esbuildPlugin();
}
