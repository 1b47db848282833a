import { parseModule } from "./1-parse/module.js";
import { analyse, type Options } from "./2-analyse/analyse.js";
import type { Plan } from "./2-analyse/plan.js";
import { Output } from "./3-rewrite/output.js";
import { rewrite } from "./3-rewrite/rewrite.js";
import type { Compiled, SourceMap } from "./compiled.js";
import { mayHaveRegion } from "./mentions.js";

/**
 * Parses a file and works out its regions. `file` chooses the grammar, is where imports
 * start from, and names the file in errors.
 */
export function plan(source: string, file: string, options: Options): Plan | undefined {
  if (!mayHaveRegion(source, file) && !options.component?.script) return undefined;
  return analyse(parseModule(source, file), file, options);
}

/** Rewrites the file by its plan. Returns `undefined` if that changes nothing. */
export function write(
  source: string,
  file: string,
  planned: Plan | undefined,
): Compiled | undefined {
  if (!planned) return undefined;
  const output = new Output(source, planned);
  rewrite(planned.program, output);
  if (output.imports.size === 0) return undefined;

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
    dependencies: planned.dependencies,
  };
}
