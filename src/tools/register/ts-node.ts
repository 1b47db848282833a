import { createRequire } from "node:module";

const MAPPER = /@cspotcode[\\/]source-map-support[\\/]source-map-support\.js$/;

let isTold = false;

/** ts-node maps a stack by the code that it wrote, unless it is told what has become of that. */
export function tellTsNode(results: ReadonlyMap<string, string>): void {
  if (isTold || !(Symbol.for("ts-node.register.instance") in process)) return;
  isTold = true;
  const { cache } = createRequire(import.meta.url);
  const mapper = cache[Object.keys(cache).find((file) => MAPPER.test(file))!]?.exports;
  if (mapper?.install) mapper.install({ retrieveFile: (file: string) => results.get(file) ?? "" });
  else
    process.emitWarning(
      "This ts-node does not map stacks with @cspotcode/source-map-support, so their columns may be wrong in a file with a using.",
      "AugmentedWarning",
    );
}
