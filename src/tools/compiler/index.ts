// eslint-disable-next-line no-restricted-imports -- The door's declarations need @babel/types, which users lack.
import type { Compiled, SourceMap, Warning } from "../../compiler/compiled.js";
import { reject } from "../../core/reject.js";
import { compileFile } from "../shared/compile-file.js";
import { resolverNoting } from "../shared/resolve.js";

export type { Compiled, SourceMap, Warning };

/**
 * Compiles the `using` statements of one file, or returns `undefined` if nothing changes. `file`
 * chooses the grammar, and is where its imports are resolved from.
 */
export function compile(source: string, file: string): Compiled | undefined {
  if (typeof source !== "string") reject("compile", "the source as a string", source);
  if (typeof file !== "string") reject("compile", "the file's path", file);
  const configs = new Set<string>();
  const compiled = compileFile(source, file, resolverNoting(configs));
  // Copying the result would make its map, which not every caller needs.
  return (
    compiled && Object.assign(compiled, { dependencies: [...compiled.dependencies, ...configs] })
  );
}
