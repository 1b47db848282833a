import type { LoadFnOutput, LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compile, SCRIPT_FILE } from "../../compiler/compile.js";
import { attachedMap, compose, withInlineMap } from "../shared/source-maps.js";

/** This module, for `module.register`, which runs its `load` on another thread. */
export const hooksUrl = import.meta.url;

export const load: LoadHook = async (url, context, nextLoad) =>
  compileLoaded(url, await nextLoad(url, context));

export function compileLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!source || !url.startsWith("file:") || !/^(module|commonjs|$)/.test(format ?? ""))
    return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  const file = fileURLToPath(url);
  // A require hook is handed JSON and addons too, and they come without a format.
  const code = format || SCRIPT_FILE.test(file) ? compileForNode(text, file) : text;
  return code === text ? loaded : { ...loaded, source: code };
}

export function compileForNode(source: string, file: string): string {
  const compiled = compile(source, file);
  if (!compiled) return source;
  const own = { ...compiled.map, sources: [pathToFileURL(file).href] };
  const earlier = attachedMap(source, file);
  return withInlineMap(compiled.code, earlier ? compose(own, earlier) : own);
}
