import { Output } from "./3-rewrite/output.js";
import { parse } from "./1-parse/parse.js";
import { recognise } from "./2-analyse/recognise.js";
import { rewrite } from "./3-rewrite/rewrite.js";

export interface SourceMap {
  version: number;
  file?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Compiled {
  readonly code: string;
  readonly map: SourceMap;
}

export const SCRIPT_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const MENTIONS_PACKAGE = /["']augmented["']/;

/**
 * Rewrites the method calls in the regions of a file. `file` chooses the grammar and names the
 * file in errors. Returns `undefined` for a file that has no region.
 */
export function compile(source: string, file: string): Compiled | undefined {
  if (!MENTIONS_PACKAGE.test(source) || !/\b(?:using|refinement)\b/.test(source)) return undefined;
  const program = parse(source, file);
  const openers = recognise(program, file);
  if (openers.usings.size + openers.literals.size === 0) return undefined;

  const output = new Output(source, openers);
  rewrite(program, output);
  if (output.regions.length === 0) return undefined;

  const edited = output.edits.apply();
  let map: SourceMap | undefined;
  return {
    code: edited.toString(),
    get map(): SourceMap {
      map ??= {
        ...edited.generateMap({ hires: "boundary", includeContent: true }),
        sources: [file],
      };
      return map;
    },
  };
}
