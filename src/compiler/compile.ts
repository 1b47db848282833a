// A door to the compiler: its steps, and the shapes that they take and give.
import { parseModule, type Parsed } from "./1-parse/module.js";
import type { Plan } from "./2-analyse/plan.js";
import { applyChanges } from "./3-rewrite/edits.js";
import { mapOf } from "./3-rewrite/mappings.js";
import { Output } from "./3-rewrite/output.js";
import { writeShaking } from "./3-rewrite/rewrite-parts.js";
import { rewrite } from "./3-rewrite/rewrite.js";
import type { Compiled, SourceMap } from "./compiled.js";
import { mayHaveRegion, MISREAD_UTF_16 } from "./mentions.js";
import { sortOut } from "./warnings.js";

export { tryParse, type Parsed } from "./1-parse/module.js";
export type { ParseFailure } from "./1-parse/parse.js";
export { analyse, type Options } from "./2-analyse/analyse.js";
export type { Host, Splitting } from "./2-analyse/host.js";
export type { Framework } from "./2-analyse/plan.js";
export { exposureOf, type Exposure } from "./2-analyse/shaking/exposure.js";
export { holdsUsing, refuseRelayedUsing } from "./2-analyse/uncompiled.js";
export { placedInMacros } from "./2-analyse/vue-macros.js";
export { split, type Split } from "./4-split/split.js";
export type { Compiled, SourceMap, Warning } from "./compiled.js";

/** The first of three steps. `file` chooses the grammar, and names the file in errors. */
export function parse(source: string, file: string, isWanted = false): Parsed | undefined {
  if (MISREAD_UTF_16.test(source))
    throw new Error(`${file} is saved as UTF-16, which this tool does not read. Save it as UTF-8.`);
  return isWanted || mayHaveRegion(source, file) ? parseModule(source, file) : undefined;
}

/** Rewrites the file by its plan. Returns `undefined` if that changes nothing, and there is nothing to say. */
export function write(
  source: string,
  file: string,
  planned: Plan | undefined,
): Compiled | undefined {
  if (!planned) return undefined;
  const output = new Output(source, planned);
  writeShaking(output);
  rewrite(planned.parsed.program, output);
  const { warnings, silenced } = sortOut([...planned.warnings, ...output.warnings], source);
  if (output.imports.size + warnings.length === 0 && !planned.shaking?.replaced?.length)
    return undefined;

  const changes = output.edits.settle();
  let map: SourceMap | undefined;
  return {
    code: applyChanges(source, changes),
    get map(): SourceMap {
      return (map ??= mapOf(source, file, changes));
    },
    dependencies: planned.dependencies,
    warnings,
    silenced,
  };
}
