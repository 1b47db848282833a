import { pathToFileURL } from "node:url";
import { compileFile } from "../shared/compile-file.js";
import { withMapFrom } from "../shared/source-maps.js";

export { bunPlugin } from "../shared/bun-plugin.js";
export { tellTsNode } from "./ts-node.js";

export function compileWithMap(source: string, file: string): string {
  const compiled = compileFile(source, file);
  return compiled ? withMapFrom(source, compiled, file, pathToFileURL(file).href) : source;
}
