import { isFunction } from "../../compiler/syntax.js";
import type { Resolve } from "../shared/compile-file.js";
import { resolveAnything } from "../shared/resolve.js";
import type { Babel, BabelFile } from "./shapes.js";

/** Follows imports as Metro does with React Native's or Expo's defaults. Babel cannot ask Metro itself. */
export function resolvingAsMetro(platform: string | null | undefined): Resolve {
  const isNative = platform !== "web";
  const rules = {
    conditions: [isNative ? "react-native" : "browser"],
    mainFields: isNative ? ["react-native", "browser", "main"] : ["browser", "module", "main"],
    suffixes: [...(platform ? [`.${platform}`] : []), ...(isNative ? [".native"] : [])],
  };
  return (specifier, importer) => resolveAnything(specifier, importer, rules);
}

/** Metro fails on a function with no place, such as those that the compiler adds after the last line. */
export function placeAddedFunctions({ ast: { program } }: BabelFile, { types }: Babel): void {
  const { loc } = program;
  types.traverseFast(program, (node) => {
    if (loc && isFunction(node)) node.loc ??= { ...loc, start: loc.end };
  });
}
