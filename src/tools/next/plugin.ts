import { reject } from "../../core/reject.js";
import { isOlder, refuseOlder } from "../shared/start-up.js";
import { webpackPlugin } from "../webpack/rules.js";
import { freshFiles } from "./fresh-files.js";
import { withRules, withRulesOf15, type TurbopackConfig } from "./turbopack.js";
import { nextVersion } from "./version.js";

interface WebpackConfig {
  plugins: object[];
}

interface NextConfig {
  turbopack?: TurbopackConfig;
  webpack?: ((config: WebpackConfig, context: object) => WebpackConfig) | null;
}

const ENTRY = "augmented/plugin/next";
/** The first release whose rules for Turbopack can choose a file by its content. */
const OLDEST_FOR_TURBOPACK = "15.5";

/**
 * Compiles `using` in a Next app, with Turbopack or webpack. It takes a config or a function for one.
 * @example export default augmented({ reactStrictMode: true });
 */
export default function augmented<Config extends object>(
  nextConfig: Config = {} as Config,
): Config {
  if (typeof nextConfig === "function") {
    return (async (...args: unknown[]) =>
      augmented(await (nextConfig as (...args: unknown[]) => object)(...args))) as Config;
  }
  if (nextConfig instanceof Promise) return nextConfig.then(augmented) as Config;
  if (typeof nextConfig !== "object" || !nextConfig || Array.isArray(nextConfig))
    reject(ENTRY, "Next's config, or a function for it", nextConfig);
  const { turbopack = {}, webpack } = nextConfig as NextConfig;
  return {
    ...nextConfig,
    ...forTurbopack(turbopack),
    webpack(config: WebpackConfig, context: object): WebpackConfig {
      config.plugins.push(
        webpackPlugin({ next: (context as { isServer?: boolean }).isServer ? "server" : "client" }),
        freshFiles,
      );
      return webpack ? webpack(config, context) : config;
    },
  };
}

function forTurbopack(config: TurbopackConfig): Pick<NextConfig, "turbopack"> {
  const version = nextVersion();
  if (!version || !isOlder(version, "16")) return { turbopack: withRules(config) };
  if (process.env.TURBOPACK)
    refuseOlder(`${ENTRY} with Turbopack`, "Next", version, OLDEST_FOR_TURBOPACK);
  return isOlder(version, OLDEST_FOR_TURBOPACK) ? {} : { turbopack: withRulesOf15(config) };
}
