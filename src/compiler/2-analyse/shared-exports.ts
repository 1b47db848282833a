// A refinement that many files import is worked out once, apart from any of them.
import { Evaluator } from "./evaluate.js";
import type { Host } from "./host.js";
import { Modules } from "./modules.js";
import { Memory, type Recalled } from "./recall.js";
import { Supplier, type Root, type Supply } from "./shaking/supply.js";
import { aboutStrandedMethods } from "./stranded.js";
import { unknown } from "./unknown.js";
import { isRefinements, type Module, type Value } from "./value.js";

interface Shared {
  readonly value: Value;
  readonly supply: Supply | undefined;
}

const memory = new Memory<Shared | undefined>();

/** What the analysis of one file works with. */
export interface Analyser {
  readonly modules: Modules;
  readonly evaluator: Evaluator;
  readonly supplier: Supplier;
}

export function analyserFor(file: Root, host: Host): Analyser {
  const root = file.module;
  const modules = new Modules(host, root);
  const asked = new Map<string, Shared | undefined>();

  function sharedExport(module: Module, name: string): Shared | undefined {
    if (module === root) return undefined;
    const key = [module.file, name, module.isForeign, module.isLinked, !!host.bundle].join("\0");
    if (!asked.has(key)) asked.set(key, recall(key, module, name));
    return asked.get(key);
  }

  function recall(key: string, module: Module, name: string): Shared | undefined {
    const known = memory.recall(key, host, (one) => evaluate(module, name, one), true);
    if (!known) return { value: unknown("the tool has yet to answer", module), supply: undefined };
    if (!known.result || known.filesRead.has(root.file)) return undefined;
    for (const file of known.filesRead) modules.filesRead.add(file);
    return known.result;
  }

  const evaluator = new Evaluator(modules, (...at) => sharedExport(...at)?.value);
  const supplier = new Supplier(evaluator, file, sharedExport);
  return { modules, evaluator, supplier };
}

/** Only refinements with nothing to warn of are shared, since a warning is worded for its file. */
function evaluate(from: Module, name: string, host: Host): Recalled<Shared | undefined> {
  const modules = new Modules(host);
  const evaluator = new Evaluator(modules);
  const module = modules.load(from.file, from);
  const value = module && evaluator.exportOf(module, name);
  const { filesRead } = modules;
  if (!value || !isRefinements(value) || aboutStrandedMethods(value, evaluator, module).length > 0)
    return { result: undefined, filesRead };
  const supply = host.bundle && new Supplier(evaluator).ofExport(module, name);
  return { result: { value, supply }, filesRead };
}
