// Which of the modules that Node loads have to be compiled. None of the compiler is loaded to tell.
import { createRequire, type LoadFnOutput } from "node:module";
import { fileURLToPath } from "node:url";
import { mayCallRelayedUsing, mayHaveRegion, SCRIPT_FILE } from "../../compiler/mentions.js";
import type * as Compiling from "./compiling.js";
import type { Script } from "./resolving.js";

const OWN_FOLDER = fileURLToPath(new URL("../../../..", import.meta.url));

/** Most programs start sooner without the compiler, so it is loaded for the first file that needs it. */
export const compiling = (): typeof Compiling =>
  createRequire(import.meta.url)("../../../../cjs/src/tools/register/compiling.js");

/** What each file was last compiled to, since it may pass several hooks. */
const results = new Map<string, string>();

export function needsCompiling({ source, file }: Script): boolean {
  const isOfInterest = mayHaveRegion(source, file) || mayCallRelayedUsing(source, file);
  // The compiler's own files mention all that it looks for.
  return isOfInterest && results.get(file) !== source && !file.startsWith(OWN_FOLDER);
}

export function remembered({ file }: Script, code: string): string {
  compiling().tellTsNode(results.set(file, code));
  return code;
}

/** What a hook has loaded, if that needs compiling. */
export function scriptIn(url: string, { format, source }: LoadFnOutput): Script | undefined {
  if (!source || !/^(module|commonjs|$)/.test(format ?? "")) return undefined;
  const content = typeof source === "string" ? source : asBuffer(source);
  if (!content.includes("augmented") && !content.includes("using")) return undefined;
  const file = url.startsWith("file:") ? fileURLToPath(url) : url;
  const script = { source: content.toString(), file, format };
  // A require hook is handed JSON and addons too, and they come without a format.
  return (format || SCRIPT_FILE.test(file)) && needsCompiling(script) ? script : undefined;
}

function asBuffer(bytes: ArrayBuffer | NodeJS.TypedArray): Buffer {
  return "buffer" in bytes
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : Buffer.from(bytes);
}
