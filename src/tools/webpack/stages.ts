// The plugin runs the loader before all others and after them. This decides where a module is compiled.
import { join } from "node:path";
import { tryParse } from "../../compiler/compile.js";
import { mayHaveRegion, MENTIONS_RUNTIME, SCRIPT_FILE } from "../../compiler/mentions.js";
import { stillHoldsUsing } from "../shared/leftovers.js";
import { COMPONENT_FILE } from "../shared/scripts.js";
import type { Context } from "./bundling.js";
import { checksTypes } from "./ts-loader.js";

/**
 * A script is compiled before other loaders turn new syntax into `.call`. What a loader makes is
 * compiled after it, and so is a file whose types ts-loader checks, since compiled calls lose theirs.
 */
export function isDue(context: Context, source: string): boolean {
  if (context._module?.type?.startsWith("asset")) return false;
  const { stage } = context.getOptions();
  const file = fileOf(context);
  if (!stage) return true;
  if (!SCRIPT_FILE.test(file))
    return stage === "post" && isLastTurn(context) && isMadeScript(source, file);
  const isChecked = context.loaders.some(({ path, options }) => checksTypes(path, options));
  if (stage === "pre") return !isChecked;
  if (isChecked || !context.loaders.some(isFirstStage)) return true;
  return stillHoldsUsing(source, file);
}

/** vue-loader repeats the loader in a component's chain, also where the text is not yet a script. */
function isLastTurn({ loaders, loaderIndex }: Context): boolean {
  return loaders.findIndex(({ path }) => path === loaders[loaderIndex].path) === loaderIndex;
}

function isMadeScript(source: string, file: string): boolean {
  // A template has no `using` of its own, and takes that of its script.
  if (COMPONENT_FILE.test(file) && !mayHaveRegion(source, file))
    return !MENTIONS_RUNTIME.test(source);
  return mayHaveRegion(source, file) && !!tryParse(source, file);
}

function isFirstStage({ options }: { options?: unknown }): boolean {
  return (options as { stage?: string } | undefined)?.stage === "pre";
}

/** A module from a `data:` URL or a virtual one has no file, and imports from the project's folder. */
export function fileOf({ resourcePath, rootContext }: Context): string {
  const scheme = /^([a-z]{2,20}):/.exec(resourcePath)?.[1];
  return scheme ? join(rootContext, `(${scheme})`) : resourcePath;
}
