// Turbopack takes no plugins, only rules for loaders. Their shape changed with Next 16.
import { MAY_BE_COMPILED, MAY_BE_SHAKEN, SCRIPT_FILE } from "../../compiler/mentions.js";
import { loaderPath, type LoaderOptions } from "../webpack/rules.js";

export interface TurbopackConfig {
  rules?: Record<string, unknown>;
  conditions?: Record<string, unknown>;
}

const SCRIPTS = "*.{js,jsx,ts,tsx,mjs,cjs,mts,cts}";

const loadersFor = (next: LoaderOptions["next"]): { loaders: object[] } => ({
  loaders: [{ loader: loaderPath(), options: { next } }],
});

export function withRules(config: TurbopackConfig): TurbopackConfig {
  const ours = [
    { all: ["development", { content: MAY_BE_COMPILED }], next: "client" as const },
    { all: ["production", "browser", { content: MAY_BE_SHAKEN }], next: "client" as const },
    {
      all: ["production", { not: "browser" }, { content: MAY_BE_SHAKEN }],
      next: "server" as const,
    },
  ].map(({ all, next }) => ({ condition: { all }, ...loadersFor(next) }));
  const others = [config.rules?.[SCRIPTS] ?? []].flat().filter((rule) => !isOurs(rule));
  return { ...config, rules: { ...config.rules, [SCRIPTS]: [...ours, ...others] } };
}

/** From a config that has been wrapped before. */
function isOurs(rule: unknown): boolean {
  const { loaders } = rule as { loaders?: { options?: LoaderOptions }[] };
  return loaders?.length === 1 && !!loaders[0].options?.next;
}

export function withRulesOf15(config: TurbopackConfig): TurbopackConfig {
  const byTarget = { browser: loadersFor("client"), default: loadersFor("server") };
  const rule = { development: loadersFor("client"), ...byTarget };
  return {
    ...config,
    conditions: {
      ...config.conditions,
      "#augmented": { path: SCRIPT_FILE, content: MAY_BE_SHAKEN },
    },
    rules: { ...config.rules, "#augmented": rule },
  };
}
