import type { Plugin, ViteDevServer } from "vite";
import { esbuildPlugin } from "../esbuild/loading.js";
import { Shown } from "../shared/notices.js";
import { asOne, rollupPlugins, type RollupSettings } from "../rollup/hooks.js";
import { refuseOptions } from "../shared/start-up.js";

/**
 * Compiles `using` with vite, and so with vitest, Astro and the frameworks that build on it.
 * @example export default defineConfig({ plugins: [augmented()] });
 */
export default function augmented(options?: Record<string, never>): { name: string } {
  refuseOptions("augmented/plugin/vite", options);
  const readers = new Map<string, Set<string>>();
  let server: ViteDevServer | undefined;
  const settings: RollupSettings = {
    isVite: true,
    isBundling: false,
    shown: new Shown(),
    onCompiled(id, dependencies) {
      for (const file of dependencies)
        readers.set(file, (readers.get(file) ?? new Set<string>()).add(id));
    },
  };

  const setUp: Plugin = {
    name: "augmented:set-up",
    config(_, { command }) {
      settings.isBundling = command === "build";
      if (process.env.VITEST) process.env.AUGMENTED_COMPILES_TESTS = "true";
      const isRolldown = !!this?.meta?.rolldownVersion;
      return {
        worker: {
          plugins: () =>
            inVite({ isVite: true, isBundling: settings.isBundling, shown: settings.shown }),
        },
        optimizeDeps: {
          // Compiled code has imports that the first scan cannot see, and each would cost a reload.
          exclude: ["augmented"],
          ...(isRolldown
            ? {
                rolldownOptions: {
                  plugins: rollupPlugins({
                    isBundling: false,
                    warnsOf: /\bnode_modules\b/,
                  }) as never,
                },
              }
            : { esbuildOptions: { plugins: [esbuildPlugin()] } }),
        },
      };
    },
    configResolved({ command, build }) {
      settings.skipsMaps = command === "build" && !build.sourcemap;
    },
    configureServer: (started) => void (server = started),
    // Otherwise vite keeps an importer's compiled code, and only renews its imports.
    watchChange(file) {
      const graphs = server ? Object.values(server.environments ?? [server]) : [];
      for (const id of readers.get(file) ?? []) {
        for (const { moduleGraph } of graphs) {
          const module = moduleGraph.getModuleById(id);
          if (module) moduleGraph.invalidateModule(module);
        }
      }
    },
  };
  return asOne([...inVite(settings), setUp]);
}

function inVite(settings: RollupSettings): [Plugin, Plugin] {
  const [first, last] = rollupPlugins(settings) as [Plugin, Plugin];
  return [
    { ...first, enforce: "pre" },
    { ...last, enforce: "post" },
  ];
}
