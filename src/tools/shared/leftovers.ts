// For the checks that no `using` has passed the compiler by.
import { holdsUsing } from "../../compiler/compile.js";
import { CALLS_USING, MENTIONS_RUNTIME } from "../../compiler/mentions.js";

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
