import { extname } from "node:path";
import { SCRIPT_FILE } from "../../compiler/mentions.js";

/** `js`, `jsx`, `ts` or `tsx` for a script, whatever its module format. Bundlers name loaders so. */
export function syntaxOf(file: string): string {
  return extname(file).replace(/^\.[cm]?/, "");
}

export const isScriptLoader = (loader = ""): boolean => /^[jt]sx?$/.test(loader);

/** A file's name chooses the compiler's grammar, and a plugin may have made a script of anything. */
export function namedFor(loader: string, file: string): string {
  return SCRIPT_FILE.test(file) && loader[0] === syntaxOf(file)[0] ? file : `${file}.${loader}`;
}
