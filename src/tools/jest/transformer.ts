import { createHash } from "node:crypto";
import { compile, SCRIPT_FILE, type Compiled } from "../../compiler/compile.js";
import { checkPeers, peerDefault } from "../../compiler/peers.js";
import { attachedMap, compose, withInlineMap } from "../shared/source-maps.js";

interface Transformed {
  code: string;
}

/** The part of jest's interface that ts-jest offers. */
export interface Transformer {
  process(source: string, file: string, options: unknown): Transformed;
  processAsync(source: string, file: string, options: unknown): Promise<Transformed>;
  getCacheKey(source: string, file: string, options: unknown): string;
}

interface TsJest {
  createTransformer(options: unknown): Transformer;
}

export function createTransformer(tsJestOptions?: object): Transformer {
  checkPeers("augmented/jest", "@jridgewell/remapping", "ts-jest");
  const tsJest = peerDefault<TsJest>("ts-jest").createTransformer(tsJestOptions);
  return {
    process(source, file, options) {
      const compiled = compileScript(source, file);
      if (!compiled) return tsJest.process(source, file, options);
      const results = passes(source, compiled).map((text) => tsJest.process(text, file, options));
      return mapped(results[1], compiled, file);
    },

    async processAsync(source, file, options) {
      const compiled = compileScript(source, file);
      if (!compiled) return tsJest.processAsync(source, file, options);
      const results = passes(source, compiled).map((text) =>
        tsJest.processAsync(text, file, options),
      );
      return mapped((await Promise.all(results))[1], compiled, file);
    },

    getCacheKey(source, file, options) {
      const code = compileScript(source, file)?.code ?? "";
      return createHash("sha256")
        .update(code)
        .update(tsJest.getCacheKey(source, file, options))
        .digest("hex");
    },
  };
}

function compileScript(source: string, file: string): Compiled | undefined {
  return SCRIPT_FILE.test(file) ? compile(source, file) : undefined;
}

/**
 * What ts-jest is given, in turn: the file as written, for its type errors; the compiled file,
 * whose calls have lost their types, for its code; and the file as written once more, so that
 * the files that import it are checked against its real types.
 */
function passes(source: string, { code }: Compiled): string[] {
  // A shebang is one only on the first line.
  return [source, `// @ts-nocheck\n${code.replace(/^(\uFEFF?)#!/, "$1//")}`, source];
}

function mapped({ code }: Transformed, { map }: Compiled, file: string): Transformed {
  const belowPragma = { ...map, mappings: `;${map.mappings}` };
  const later = attachedMap(code, file);
  return {
    code: withInlineMap(code, { ...(later ? compose(later, belowPragma) : belowPragma), file }),
  };
}
