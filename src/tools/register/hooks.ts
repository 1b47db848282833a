import { createRequire, type LoadFnOutput, type LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { mayHaveRegion, SCRIPT_FILE } from "../../compiler/mentions.js";
import type * as Compiling from "./compiling.js";

/** This module, for `module.register`, which runs its `load` on another thread. */
export const hooksUrl = import.meta.url;

export const load: LoadHook = async (url, context, nextLoad) =>
  compileLoaded(url, await nextLoad(url, context));

/** Most programs start sooner without the compiler, so it is loaded for the first file that needs it. */
export const compiling = (): typeof Compiling =>
  createRequire(import.meta.url)("../../../../cjs/src/tools/register/compiling.js");

/** What each file was last compiled to, since it may pass two of Node's hooks. */
const results = new Map<string, string>();

export function compileLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!source || !url.startsWith("file:") || !/^(module|commonjs|$)/.test(format ?? ""))
    return loaded;
  const content = typeof source === "string" ? source : asBuffer(source);
  if (!content.includes("augmented")) return loaded;
  const [text, file] = [content.toString(), fileURLToPath(url)];
  // A require hook is handed JSON and addons too, and they come without a format.
  const code = format || SCRIPT_FILE.test(file) ? compileForNode(text, file) : text;
  return code === text ? loaded : { ...loaded, source: code };
}

function asBuffer(bytes: ArrayBuffer | NodeJS.TypedArray): Buffer {
  return "buffer" in bytes
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : Buffer.from(bytes);
}

export function compileForNode(source: string, file: string): string {
  if (!mayHaveRegion(source, file) || results.get(file) === source) return source;
  // The compiler's own files mention all that it looks for.
  if (file.startsWith(OWN_FOLDER)) return source;
  const code = compiling().compileWithMap(source, file);
  compiling().tellTsNode(results.set(file, code));
  return code;
}

const OWN_FOLDER = fileURLToPath(new URL("../../../..", import.meta.url));
