import type { Compiled } from "../../compiler/compile.js";
import { Build } from "../shared/build.js";
import { compileFile, compileInBuild, type Resolve } from "../shared/compile-file.js";
import { lineFor, noticesOf, Shown } from "../shared/notices.js";
import { withMapFrom } from "../shared/source-maps.js";
import { askerFor, resolverFor, urlOf, type Askers, type Script } from "./resolving.js";

export { runtimePlugin } from "../bun/running.js";
export { tellTsNode } from "./ts-node.js";

const shown = new Shown();

export function compileNow(script: Script, askers: Askers): string {
  const resolve = resolverFor(script, askers);
  return finish(script, compileFile(script.source, script.file, resolve), resolve);
}

export async function compileLater(
  script: Script,
  ask: Parameters<typeof askerFor>[1],
): Promise<string> {
  const { source, file } = script;
  const build = new Build();
  const asker = askerFor(script, ask);
  const compiled = await compileInBuild(source, file, asker, build, { isPlain: true });
  return finish(script, compiled, build.resolve);
}

function finish(
  { source, file }: Script,
  compiled: Compiled | undefined,
  resolve: Resolve,
): string {
  if (!compiled) return source;
  for (const notice of shown.fresh(noticesOf(compiled, source, file, resolve)))
    process.emitWarning(lineFor(notice), "AugmentedWarning");
  return withMapFrom(source, compiled, file, urlOf(file));
}
