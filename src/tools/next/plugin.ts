import { MAY_BE_SHAKEN, MENTIONS_PACKAGE } from "../../compiler/mentions.js";
import { loaderPath, webpackPlugin } from "../webpack/rules.js";

interface WebpackConfig {
  plugins: object[];
}

interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: object) => WebpackConfig) | null;
}

const SCRIPTS = "*.{js,jsx,ts,tsx,mjs,cjs,mts,cts}";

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
  const { turbopack = {}, webpack } = nextConfig as NextConfig;
  const ours = [
    { all: ["development", { content: MENTIONS_PACKAGE }], next: "client" },
    { all: ["production", "browser", { content: MAY_BE_SHAKEN }], next: "client" },
    { all: ["production", { not: "browser" }, { content: MAY_BE_SHAKEN }], next: "server" },
  ].map(({ all, next }) => ({
    condition: { all },
    loaders: [{ loader: loaderPath(), options: { next } }],
  }));
  const rules = { ...turbopack.rules, [SCRIPTS]: [ours, turbopack.rules?.[SCRIPTS] ?? []].flat() };
  return {
    ...nextConfig,
    turbopack: { ...turbopack, rules },
    webpack(config: WebpackConfig, context: object): WebpackConfig {
      config.plugins.push(
        webpackPlugin({ next: (context as { isServer?: boolean }).isServer ? "server" : "client" }),
      );
      return webpack ? webpack(config, context) : config;
    },
  };
}
