import { createRequire } from "node:module";
import { SCRIPT_FILE } from "../../compiler/mentions.js";

/** The CommonJS build, which every tool that takes loaders can load. */
export const loaderPath = (): string => createRequire(import.meta.url).resolve("augmented/loader");

export interface LoaderOptions {
  readonly stage?: "pre" | "post";
  /** The side of a Next app that is being built. */
  readonly next?: "client" | "server";
}

/** Adds the loader before all others and after them. It compiles in one of the two places. */
export function webpackPlugin(options: LoaderOptions = {}): {
  name: string;
  apply(compiler: object): void;
} {
  const rules = ["pre", "post"].map((stage) => ({
    enforce: stage,
    test: SCRIPT_FILE,
    loader: loaderPath(),
    options: { ...options, stage },
  }));
  return {
    name: "augmented",
    apply: (compiler) =>
      void (compiler as { options: { module: { rules: object[] } } }).options.module.rules.push(
        ...rules,
      ),
  };
}
