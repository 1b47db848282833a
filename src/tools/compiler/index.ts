import type { Compiled } from "../../compiler/compile.js";
import { reject } from "../../core/reject.js";
import { compileFile } from "../shared/compile-file.js";

export type { Compiled, SourceMap, Warning } from "../../compiler/compile.js";

/**
 * Compiles the `using` statements of one file, or returns `undefined` if nothing changes. `file`
 * chooses the grammar, and is where its imports are resolved from.
 */
export function compile(source: string, file: string): Compiled | undefined {
  if (typeof source !== "string") reject("compile", "the source as a string", source);
  if (typeof file !== "string") reject("compile", "the file's path", file);
  return compileFile(source, file);
}
