// An import of a handle must never be what first runs its module, or side effects would change their
// order. That can happen only while a module on the way is still waiting for the importing file.
import { isCall, staticName } from "../../1-parse/ast.js";
import type { Parsed } from "../../1-parse/module.js";
import type { Host } from "../host.js";
import { Modules } from "../modules.js";
import { Memory, type Recalled } from "../recall.js";
import type { Hop } from "./supply.js";

/** What surely imports no script. A component or a virtual module may import anything. */
const LEAF =
  /\.(?:s?css|sass|less|json|ya?ml|txt|svg|png|jpe?g|gif|webp|avif|woff2?)$|[\\/]node_modules[\\/]/;

/** The files that are reached, or `undefined` if that cannot be told. */
const memory = new Memory<ReadonlySet<string> | undefined>();

/** Whether an import that comes before this one in its module may lead to `file`. */
export function mayRunFirst(file: string, { from, specifier }: Hop, modules: Modules): boolean {
  const known = memory.recall(`${from}\0${specifier}`, modules.host, (host) =>
    reachedBefore(specifier, from, host),
  );
  for (const one of known?.filesRead ?? []) modules.filesRead.add(one);
  return known?.result?.has(file) ?? true;
}

function reachedBefore(
  specifier: string,
  start: string,
  host: Host,
): Recalled<ReadonlySet<string> | undefined> {
  const modules = new Modules(host);
  const reached = new Set([start]);
  let isKnown = true;
  for (const file of reached) {
    const module = /\.[cm]?[jt]sx?$/.test(file) && modules.load(file, { isForeign: false });
    isKnown &&= !!module;
    const all = module ? requestsIn(module.parsed) : [];
    for (const request of file === start ? all.slice(0, all.indexOf(specifier)) : all) {
      if (request.split("/")[0] === "augmented" || !host.bundle!.holds(request, file)) continue;
      const next = host.resolve(request, file);
      if (next === undefined) isKnown = false;
      else if (!isLeaf(next, request)) reached.add(next);
    }
  }
  return { result: isKnown ? reached : undefined, filesRead: modules.filesRead };
}

/** Another package does not import this one's files. */
function isLeaf(file: string, request: string): boolean {
  return LEAF.test(/^[.#]/.test(request) ? request : file);
}

/** What the module imports before it runs, in that order, and then what it requires. */
function requestsIn({ program, globals }: Parsed): string[] {
  const imported = program.body.flatMap((statement) => {
    if (!("source" in statement) || !statement.source) return [];
    const { importKind, exportKind } = statement as { importKind?: string; exportKind?: string };
    return (importKind ?? exportKind) === "type" ? [] : [statement.source.value];
  });
  const required = (globals.get("require") ?? []).flatMap(({ parent }) => {
    const [first] = isCall(parent!.node) ? parent!.node.arguments : [];
    return (first && staticName(first, true)) ?? [];
  });
  return [...imported, ...required];
}
