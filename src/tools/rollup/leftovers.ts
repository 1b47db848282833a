// A plugin that runs after ours may still make a `using`. The build must not succeed with it.
import type { OutputBundle, PluginContext } from "rollup";
import { mayNeedUsing, stillHoldsUsing } from "../shared/leftovers.js";
import { pathOf } from "./resolving.js";

export function refuseLeftovers(context: PluginContext, bundle: OutputBundle): void {
  const mayHaveAny = Object.values(bundle).some(
    (chunk) => chunk.type === "chunk" && [...chunk.moduleIds, ...chunk.imports].some(mayNeedUsing),
  );
  if (!mayHaveAny) return;
  for (const id of context.getModuleIds()) {
    if (!stillHoldsUsing(context.getModuleInfo(id)?.code ?? "", pathOf(id))) continue;
    const name = id.replace("\0", "");
    context.error({
      id: name,
      message: `The using() in ${name} was not compiled, since a later plugin made it. Put augmented() after that plugin.`,
    });
  }
}
