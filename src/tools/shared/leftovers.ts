// For the checks that no `using` has passed the compiler by.
import { holdsUsing } from "../../compiler/compile.js";
import {
  CALLS_USING,
  mayHaveRegion,
  MENTIONS_PACKAGE,
  MENTIONS_RUNTIME,
  SCRIPT_FILE,
} from "../../compiler/mentions.js";
import { compileFile } from "./compile-file.js";
import { readText } from "./read-text.js";

/** For code that has mostly been compiled, which would take as long to parse again. */
export function stillHoldsUsing(source: string, file: string): boolean {
  return (!MENTIONS_RUNTIME.test(source) || CALLS_USING.test(source)) && holdsUsing(source, file);
}

/**
 * Whether this part of a bundle, a module or an import that stays outside, can give it `using`.
 * Compiled code does not call `using`, so most bundles have neither, and need no further look.
 */
export function mayNeedUsing(id: string): boolean {
  return id === "augmented" || /[\\/]src[\\/]core[\\/]using\.m?js\b/.test(id);
}

/** For a module that another plugin has loaded. Undefined if the file on the disk does not tell. */
export function needsCompiler(file: string): boolean | undefined {
  const source = (SCRIPT_FILE.test(file) && readText(file)) || "";
  if (!MENTIONS_PACKAGE.test(source)) return undefined;
  return mayHaveRegion(source, file) && !!compileFile(source, file);
}
