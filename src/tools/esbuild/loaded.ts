// What esbuild makes of a file or of another plugin's result.
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult } from "esbuild";
import { basename, extname, isAbsolute, join } from "node:path";
import { SCRIPT_FILE } from "../../compiler/mentions.js";
import { isScriptLoader, namedFor, syntaxOf } from "../shared/syntax.js";

/** The files that esbuild itself reads as scripts: by their usual names, by the option `loader`, or with no extension. */
export function scriptFilter({ loader = {} }: BuildOptions): RegExp {
  const endings = Object.keys(loader)
    .filter((ending) => ending && isScriptLoader(loader[ending]))
    .map((ending) => `${ending.replace(/\W/g, "\\$&")}$`);
  return new RegExp([SCRIPT_FILE.source, "[\\\\/][^.\\\\/]*$", ...endings].join("|"));
}

export function loaderFor(path: string, { loader = {} }: BuildOptions): Loader {
  // The longest ending counts, as in ".module.js".
  const [ending = extname(path)] = Object.keys(loader)
    .filter((one) => one && path.endsWith(one))
    .sort((a, b) => b.length - a.length);
  return loader[ending] ?? ((syntaxOf(path) || "js") as Loader);
}

/** The name under which a module is compiled, which is also where its imports start from. */
export function fileFor({ path }: OnLoadArgs, { loader = "js", resolveDir }: OnLoadResult): string {
  const file = resolveDir && !isAbsolute(path) ? join(resolveDir, basename(path)) : path;
  return namedFor(loader, file);
}
