import { isAbsolute, resolve } from "node:path";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { esbuildPlugin } from "../esbuild/loading.js";
import { asOne, rollupPlugins } from "../rollup/hooks.js";
import type { RollupSettings } from "../rollup/module-compiler.js";
import { Shown } from "../shared/notices.js";
import { refuseOptions } from "../shared/start-up.js";
import { wantsMaps, withoutAlias } from "./config.js";
import { Readers } from "./readers.js";
import { forVitest } from "./vitest.js";

/**
 * Compiles `using` with vite, and so with vitest, Astro and the frameworks that build on it.
 * @example export default defineConfig({ plugins: [augmented()] });
 */
export default function augmented(options?: Record<string, never>): { name: string } {
  refuseOptions("augmented/plugin/vite", options);
  const readers = new Readers();
  const servers = new Set<ViteDevServer>();
  let config: ResolvedConfig | undefined;
  const settings: RollupSettings = {
    isVite: true,
    isBundling: false,
    shown: new Shown(),
    onCompiled: (id, compiled) => readers.add(id, compiled),
    skipsMaps(context) {
      const { environment } = context as { environment?: { config: ResolvedConfig } };
      return settings.isBundling && !!config && !wantsMaps((environment?.config ?? config).build);
    },
    isPrebundled: (id) => !!config && id.startsWith(`${config.cacheDir}/`),
    withoutAlias: (specifier) => (config ? withoutAlias(specifier, config) : specifier),
    // Outside its root a server watches only the files that it has loaded, so it would miss a new one.
    onUnresolved(specifier, importer) {
      const path = settings.withoutAlias!(specifier);
      if (!path.startsWith(".") && !isAbsolute(path)) return;
      for (const { watcher } of servers) watcher.add(resolve(importer, "..", path, ".."));
    },
  };

  const setUp: Plugin = {
    name: "augmented:set-up",
    config(_, { command }) {
      settings.isBundling = command === "build";
      return {
        worker: { plugins: () => inVite({ ...settings, skipsMaps: undefined }) },
        optimizeDeps: {
          // Compiled code has imports that the first scan cannot see, and each would cost a reload.
          exclude: ["augmented"],
          ...forDependencies(!!this?.meta?.rolldownVersion),
        },
      };
    },
    configResolved: (resolved) => void (config = resolved),
    configureServer: (server) => void servers.add(server),
    watchChange(file, { event }) {
      for (const server of servers) readers.invalidate(server, file, event === "create");
    },
  };
  return asOne([...inVite(settings), setUp, forVitest]);
}

function inVite(settings: RollupSettings): [Plugin, Plugin] {
  const [first, last] = rollupPlugins(settings) as [Plugin, Plugin];
  return [
    { ...first, enforce: "pre" },
    { ...last, enforce: "post" },
  ];
}

/** The server bundles dependencies by itself, with rolldown or, before vite 8, with esbuild. */
function forDependencies(isRolldown: boolean): object {
  return isRolldown
    ? {
        rolldownOptions: {
          plugins: rollupPlugins({ isBundling: false, warnsOf: /\bnode_modules\b/ }),
        },
      }
    : { esbuildOptions: { plugins: [esbuildPlugin()] } };
}
