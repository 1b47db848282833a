import { pathToFileURL } from "node:url";
import { compileFile } from "../shared/compile-file.js";
import { lineFor, noticesOf, Shown } from "../shared/notices.js";
import { withMapFrom } from "../shared/source-maps.js";

export { bunPlugin } from "../bun/loading.js";
export { tellTsNode } from "./ts-node.js";

const shown = new Shown();

export function compileWithMap(source: string, file: string): string {
  const compiled = compileFile(source, file);
  if (!compiled) return source;
  for (const notice of shown.fresh(noticesOf(compiled, source, file)))
    process.emitWarning(lineFor(notice), "AugmentedWarning");
  return withMapFrom(source, compiled, file, pathToFileURL(file).href);
}
