// A module may pass the loader by, or get its `using` later. The build must not succeed with it.
import type { Compiler, Module } from "webpack";
import { stillHoldsUsing } from "../shared/leftovers.js";

const NAME = "augmented";

export function refuseLeftovers(compiler: Compiler, loader: string): void {
  compiler.hooks.compilation.tap(NAME, (compilation) =>
    compilation.hooks.finishModules.tap(NAME, (modules) => {
      for (const module of modules) {
        if (isLastLoader(loader, module) || !hasUsing(module)) continue;
        const name = (module as { resource?: string }).resource ?? module.identifier();
        const message =
          `The using() in ${name} was not compiled, since "augmented/loader" was not its last loader. ` +
          'Give the file a rule with { enforce: "post", loader: "augmented/loader" }, and import it with no "!!".';
        compilation.errors.push(Object.assign(new Error(message), { stack: "" }));
      }
    }),
  );
}

/** An identifier lists the loaders, with the one that runs last in front. */
function isLastLoader(loader: string, module: Module): boolean {
  return module.identifier().split("!", 1)[0].includes(loader);
}

function hasUsing(module: Module): boolean {
  if (!module.type.startsWith("javascript/")) return false;
  const source = module.originalSource()?.source().toString() ?? "";
  return stillHoldsUsing(source, "module");
}
