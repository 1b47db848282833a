import { extname } from "node:path";

/** `js`, `jsx`, `ts` or `tsx` for a script, whatever its module format. Bundlers name loaders so. */
export function syntaxOf(file: string): string {
  return extname(file).replace(/^\.[cm]?/, "");
}

export const isScriptLoader = (loader = ""): boolean => /^[jt]sx?$/.test(loader);
