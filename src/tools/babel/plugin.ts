import { printNotice } from "../shared/notices.js";
import { readingOnce } from "../shared/read-text.js";
import { resolveImport } from "../shared/resolve.js";
import { refuseOlder, refuseOptions } from "../shared/start-up.js";
import { compileTree } from "./compile-tree.js";
import { resolvingAsMetro } from "./under-metro.js";
import type { Babel, BabelFile } from "./shapes.js";

const ENTRY = "augmented/plugin/babel";

/**
 * Compiles `using` with Babel, before any other plugin visits the file.
 * @example export default { plugins: ["augmented/plugin/babel"] };
 */
export default function augmented(): { name: string };
export default function augmented(babel?: Partial<Babel>, options?: unknown): object {
  if (babel?.version) return pluginFor(babel as Babel, options);
  // The config has called it, as in `plugins: [augmented()]`, so Babel has yet to hand itself over.
  refuseOptions(ENTRY, babel);
  return { name: "augmented", inherits: pluginFor };
}

function pluginFor(babel: Babel, options: unknown): object {
  refuseOlder(ENTRY, "Babel", babel.version, "7.0.0");
  refuseOptions(ENTRY, options);
  const isMetro = !!babel.caller?.((caller) => caller?.name === "metro");
  const resolve = isMetro
    ? resolvingAsMetro(babel.caller!((caller) => caller?.platform) as string | undefined)
    : resolveImport;
  return {
    name: "augmented",
    pre(file: BabelFile): void {
      // `augmented/plugin/metro` knows better, and its plugin comes after those of the config.
      if (file.opts.plugins.some(({ options }) => options?.augmentedErrand)) return;
      compileTree(file, babel, { isMetro, resolve, read: readingOnce(), notify: printNotice });
    },
  };
}
