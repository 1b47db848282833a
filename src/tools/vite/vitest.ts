import type { Plugin } from "vite";
import { mayHaveRegion } from "../../compiler/mentions.js";

type Define = (keyOf: (module: { id: string; sourceCode: string }) => false | undefined) => void;

interface Context {
  defineCacheKeyGenerator?: Define;
  /** Its name in vitest 4. */
  experimental_defineCacheKeyGenerator?: Define;
}

export const forVitest = {
  name: "augmented:vitest",
  config() {
    if (process.env.VITEST) process.env.AUGMENTED_COMPILES_TESTS = "true";
  },
  // The option `fsModuleCache` keeps a file's code for as long as its own text stays.
  configureVitest(context: Context) {
    const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
    define?.(({ id, sourceCode }) => (mayHaveRegion(sourceCode, id) ? false : undefined));
  },
} as Plugin;
