// What an earlier plugin loads cannot be compiled. If it has a `using`, the build must not succeed.
import type { BuildResult, Metafile, PartialMessage, PluginBuild } from "esbuild";
import { resolve } from "node:path";
import { holdsUsing } from "../../compiler/compile.js";
import { mayNeedUsing, needsCompiler } from "../shared/leftovers.js";
import { readText } from "../shared/read-text.js";
import { changeOptions } from "./options.js";

/** `seen` has the modules that did pass the compiler: a file's path, or a namespace, a colon and a path. */
export function refuseLeftovers(build: PluginBuild, seen: ReadonlySet<string>): void {
  const { absWorkingDir = "", metafile } = build.initialOptions;
  if (!metafile) changeOptions(build, { metafile: true });
  build.onEnd((result) => {
    const errors: PartialMessage[] = [];
    let isUsingLeft: boolean | undefined;
    for (const [name, input] of Object.entries(result.metafile?.inputs ?? {})) {
      const file = resolve(absWorkingDir, name);
      if (seen.has(file) || seen.has(name) || input.with?.type) continue;
      // What the plugin has made of the file is not known, but its imports and the bundle are.
      const isSuspect = importsPackage(input) && (isUsingLeft ??= hasUsing(result, absWorkingDir));
      if (isSuspect || needsCompiler(file)) {
        errors.push({
          text: `${name} was loaded by an earlier plugin, and its using() was not compiled. Put augmented() first in plugins.`,
        });
      }
    }
    return { errors };
  });
}

function importsPackage({ imports }: Metafile["inputs"][string]): boolean {
  return imports.some(({ path, original = path }) => original === "augmented");
}

function hasUsing({ metafile, outputFiles }: BuildResult, folder: string): boolean {
  return Object.entries(metafile!.outputs).some(([name, { inputs, imports }]) => {
    // As CommonJS the package is in a bundle whole, whether or not `using` is called.
    if (
      Object.entries(inputs).some(
        ([input, { bytesInOutput }]) =>
          mayNeedUsing(input) && input.endsWith(".mjs") && bytesInOutput > 0,
      )
    )
      return true;
    if (!imports.some(({ path }) => mayNeedUsing(path))) return false;
    const file = resolve(folder, name);
    const output = outputFiles?.find(({ path }) => path === file || path === "<stdout>");
    return holdsUsing(output?.text ?? readText(file) ?? "", file);
  });
}
