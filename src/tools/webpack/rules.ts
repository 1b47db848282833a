import { createRequire } from "node:module";
import type { Compiler, RuleSetRule } from "webpack";
import { SCRIPT_FILE } from "../../compiler/mentions.js";
import { refuseOlder } from "../shared/start-up.js";
import { refuseLeftovers } from "./leftovers.js";
import { checkedFiles } from "./ts-loader.js";

/** The CommonJS build, which every tool that takes loaders can load. */
export const loaderPath = (): string => createRequire(import.meta.url).resolve("augmented/loader");

export interface LoaderOptions {
  readonly stage?: "pre" | "post";
  /** The side of a Next app that is being built. */
  readonly next?: "client" | "server";
}

/**
 * The files that other loaders are known to make scripts of. A rule for all files would spoil binary
 * ones, and html-webpack-plugin leaves alone a template that has a loader.
 */
const MADE_INTO_SCRIPT = /\.(?:astro|civet|coffee|marko|mdx?|riot|svelte|svx|vue)$/;
/** A rule could name the scheme, but vue-loader refuses a config with such a rule. */
const VIRTUAL_SCRIPT = /^virtual:[^.]*$/;
const NOT_SCRIPT = /[?&]type=(?:style|custom)/;
const APPLIED = Symbol.for("augmented.webpack");

/** Adds the loader before all others and after them. It compiles in one of the two places. */
export function webpackPlugin(options: LoaderOptions = {}): {
  name: string;
  apply(compiler: object): void;
} {
  function apply(compiler: Compiler): void {
    if (APPLIED in compiler) return;
    Object.defineProperty(compiler, APPLIED, { value: true });
    // An older compiler does not tell its version, and lacks this hook.
    if (!compiler.hooks.initialize) refuseOlder("augmented/plugin/webpack", "webpack", "4", "5");
    const { rules } = compiler.options.module;
    const loader = loaderPath();
    const ruleFor = (stage: "pre" | "post", condition: RuleSetRule): RuleSetRule => ({
      ...condition,
      enforce: stage,
      loader,
      options: { ...options, stage },
    });
    const checked = checkedFiles(rules);
    const last = [
      ruleFor("post", { test: [SCRIPT_FILE, VIRTUAL_SCRIPT] }),
      ruleFor("post", { mimetype: /^(?:text|application)\/javascript$/ }),
      ruleFor("post", { test: MADE_INTO_SCRIPT, resourceQuery: { not: [NOT_SCRIPT] } }),
    ];
    rules.push(
      ruleFor("pre", { test: SCRIPT_FILE, ...(checked.length > 0 && { exclude: checked }) }),
      ...last,
    );
    // The rule at the top runs last, and other plugins put theirs there too.
    compiler.hooks.afterPlugins.tap("augmented", ({ options: { module } }) => {
      module.rules = [
        ...last,
        ...module.rules.filter((rule) => !last.includes(rule as RuleSetRule)),
      ];
    });
    refuseLeftovers(compiler, loader);
  }
  return { name: "augmented", apply: (compiler) => apply(compiler as Compiler) };
}
