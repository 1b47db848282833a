import { createHash } from "node:crypto";
import { compile, SCRIPT_FILE, type Compiled } from "../compiler/compile.js";
import { checkPeers, peerDefault } from "../peers.js";
import { attachedMap, compose, withInlineMap } from "./source-maps.js";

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

/**
 * ts-jest is given a file with a region twice: as it is written, for its type errors, and then
 * compiled, for its code. The compiled calls have no types that are worth checking.
 */
export function createTransformer(tsJestOptions?: object): Transformer {
  checkPeers("augmented/jest", "@jridgewell/remapping", "ts-jest");
  const tsJest = peerDefault<TsJest>("ts-jest").createTransformer(tsJestOptions);
  return {
    process(source, file, options) {
      const compiled = compileScript(source, file);
      const checked = tsJest.process(source, file, options);
      if (!compiled) return checked;
      return mapped(tsJest.process(unchecked(compiled), twinOf(file), options), compiled, file);
    },

    async processAsync(source, file, options) {
      const compiled = compileScript(source, file);
      const checked = await tsJest.processAsync(source, file, options);
      if (!compiled) return checked;
      return mapped(
        await tsJest.processAsync(unchecked(compiled), twinOf(file), options),
        compiled,
        file,
      );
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

/** Under another name, so that the files that import this one still see its real types. */
function twinOf(file: string): string {
  return file.replace(SCRIPT_FILE, ".compiled-using$&");
}

function unchecked({ code }: Compiled): string {
  // A shebang is one only on the first line.
  return `// @ts-nocheck\n${code.replace(/^(\uFEFF?)#!/, "$1//")}`;
}

function mapped({ code }: Transformed, { map }: Compiled, file: string): Transformed {
  const belowPragma = { ...map, mappings: `;${map.mappings}` };
  const later = attachedMap(code, file);
  return {
    code: withInlineMap(code, { ...(later ? compose(later, belowPragma) : belowPragma), file }),
  };
}
