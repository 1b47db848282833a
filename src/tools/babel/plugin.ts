import type { File } from "@babel/types";
import { compileFile } from "../shared/compile-file.js";
import { noticesOf, printNotice } from "../shared/notices.js";
import { restorePositions } from "./restore-positions.js";

interface ParserOptions {
  sourceFileName?: string;
}

/**
 * Compiles `using` with Babel, before any other plugin sees the file.
 * @example export default { plugins: ["augmented/plugin/babel"] };
 */
export default function augmented(): { name: string } {
  const plugin = {
    name: "augmented",
    parserOverride(
      source: string,
      options: ParserOptions,
      parse: (code: string, options: object) => File,
    ): File | undefined {
      // Code with no name gets the widest grammar.
      const file = options.sourceFileName ?? "unknown.tsx";
      const compiled = compileFile(source, file);
      if (compiled) noticesOf(compiled, source, file).forEach(printNotice);
      return compiled && restorePositions(parse(compiled.code, options), compiled, source);
    },
  };
  return plugin;
}
