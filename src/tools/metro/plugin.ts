import { createRequire } from "node:module";
import { refuseOptions } from "../shared/start-up.js";
import { bundlerFiles } from "./find-metro.js";
import { pathOf } from "./paths.js";
import type { MetroConfig } from "./shapes.js";
import { supervise } from "./supervise.js";

const ENTRY = "augmented/plugin/metro";

/**
 * Compiles `using` with Metro, for React Native or Expo. It takes a config, or a promise or a function for one.
 * @example module.exports = augmented(getDefaultConfig(__dirname));
 */
export default function augmented<Config extends object>(config: Config): Config;
export default function augmented(config: object, options?: unknown): object {
  refuseOptions(ENTRY, options);
  if (typeof config === "function")
    return async (...args: unknown[]) => augmented(await config(...args));
  if (config instanceof Promise) return config.then((settled) => augmented(settled));

  const { projectRoot, transformerPath, transformer, cacheVersion } = (config ?? {}) as MetroConfig;
  if (!transformerPath)
    throw new TypeError(
      `${ENTRY} takes a whole config, such as that of getDefaultConfig(__dirname), and this has no transformerPath.`,
    );
  if (transformer?.augmentedWraps) return config;

  const bundlers = bundlerFiles(projectRoot ?? process.cwd(), transformerPath);
  const load = createRequire(bundlers[0]);
  for (const file of bundlers) supervise(load(file).default.prototype);
  const augmentedWraps = load.resolve(transformerPath);
  const { version } = createRequire(import.meta.url)("augmented/package.json");
  return {
    ...config,
    cacheVersion: `${cacheVersion}, augmented ${version}`,
    transformerPath: pathOf("worker"),
    transformer: { ...transformer, augmentedWraps },
  };
}
