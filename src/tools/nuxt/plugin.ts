import { rollupPlugins } from "../rollup/hooks.js";
import { refuseOlder, refuseOptions } from "../shared/start-up.js";
import vitePlugin from "../vite/plugin.js";
import { webpackPlugin } from "../webpack/rules.js";

interface Config {
  plugins?: unknown;
}

/** The hooks that are used here. */
interface Nuxt {
  readonly _version?: string;
  hook(name: "modules:done", callback: () => void): void;
  hook(name: "vite:extend", callback: (context: { config: Config }) => void): void;
  hook(name: "webpack:config" | "rspack:config", callback: (configs: Config[]) => void): void;
  hook(name: "nitro:config", callback: (config: { rollupConfig?: Config }) => void): void;
}

const ENTRY = "augmented/plugin/nuxt";

/**
 * A Nuxt module that compiles `using` for the client, for SSR and in the server's routes.
 * @example export default defineNuxtConfig({ modules: ["augmented/plugin/nuxt"] });
 */
export default function augmented(options: object | undefined, nuxt: object): void {
  refuseOptions(ENTRY, options);
  const app = nuxt as Nuxt | undefined;
  if (typeof app?.hook !== "function")
    throw new TypeError(`${ENTRY} is called by Nuxt. Name it in the config: modules: ["${ENTRY}"]`);
  refuseOlder(ENTRY, "Nuxt", app._version, "3");

  // After the other modules, since auto-imports have to be added before a file is compiled.
  app.hook("modules:done", () => {
    app.hook("vite:extend", ({ config }) => add(config, [vitePlugin()].flat()));
    for (const name of ["webpack:config", "rspack:config"] as const)
      app.hook(name, (configs) => configs.forEach((config) => add(config, [webpackPlugin()])));
  });
  app.hook("nitro:config", (config) =>
    add((config.rollupConfig ??= {}), rollupPlugins({ isBundling: true })),
  );
}

function add(config: Config, plugins: readonly object[]): void {
  config.plugins = [config.plugins ?? [], plugins].flat();
}
