// What a library shows of its modules. Handles must not appear among its exports, and a refinement
// that it exports stays as it is written, for its users' bundlers to split.
import { HAS_STAR } from "../../mentions.js";
import { Evaluator } from "../evaluate.js";
import { exportsOf, propertiesOf } from "../exports.js";
import type { Host, Splitting } from "../host.js";
import { Modules } from "../modules.js";
import { resultsOf } from "../results.js";
import type { Module, Value } from "../value.js";

export interface Exposure {
  /** The files that cannot be split in full. */
  readonly limits: ReadonlyMap<string, Splitting>;
  readonly filesRead: readonly string[];
}

/** `isPublished` is for a bundle that imports this package, and whose refinements can so be followed. */
export function exposureOf(entries: readonly string[], isPublished: boolean, host: Host): Exposure {
  const modules = new Modules(host);
  const limits = new Map<string, Splitting>(entries.map((file) => [file, "inside"]));
  for (const file of limits.keys()) {
    const module = HAS_STAR.test(host.read(file) ?? "") && modules.load(file, { isForeign: false });
    for (const specifier of module ? namespacesPassedOn(module) : []) {
      const next = host.resolve(specifier, file);
      if (next !== undefined) limits.set(next, "inside");
    }
  }
  if (isPublished)
    for (const file of definersBehind([...limits.keys()], modules)) limits.set(file, "none");
  return { limits, filesRead: [...new Set([...entries, ...modules.filesRead])] };
}

function namespacesPassedOn({ parsed }: Module): string[] {
  const { stars, named } = exportsOf(parsed);
  const whole = [...named.values()].flatMap((source) =>
    source && "specifier" in source && source.name === undefined ? [source.specifier] : [],
  );
  return [...stars, ...whole];
}

/** The modules that make the refinements and the lists which the evaluator finds from these files. */
function definersBehind(files: readonly string[], modules: Modules): Set<string> {
  const evaluator = new Evaluator(modules);
  const definers = new Set<string>();
  const [values, namespaces] = [new Set<Value>(), new Set<Module>()];
  const addExports = (module: Module | undefined): void => {
    if (!module || namespaces.has(module)) return;
    namespaces.add(module);
    const { named, stars } = exportsOf(module.parsed);
    for (const name of named.keys()) values.add(evaluator.exportOf(module, name));
    for (const star of stars) addExports(modules.import(star, module));
  };
  for (const file of files) addExports(modules.load(file, { isForeign: false }));

  for (const value of values) {
    if (value.kind === "module") addExports(value.module);
    else if (value.kind === "refinement" || value.kind === "list") {
      definers.add(value.module.file);
      if (value.kind === "list") for (const item of value.items) values.add(item);
      else for (const { module } of value.literals) definers.add(module.file);
    } else if (value.kind === "object") {
      definers.add(value.module.file);
      for (const [name] of propertiesOf(value.node))
        if (name !== undefined) values.add(evaluator.memberOf(value, name, value.module));
    } else if (value.kind === "function" && !value.module.isForeign) {
      const { module } = value;
      for (const result of resultsOf(value.node.body))
        values.add(evaluator.valueOf(result, module.parsed.scopes.get(result)!, module));
    }
  }
  return definers;
}
