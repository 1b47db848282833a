// A `using` that the compiler has not seen, or cannot compile, would only fail when the program runs.
import { nameOf, type Member, type Node } from "../1-parse/ast.js";
import { tryParse, type Parsed } from "../1-parse/module.js";
import { errorAt } from "../1-parse/parse.js";
import { outermost, type Path } from "../1-parse/scopes.js";
import { mayHaveRegion } from "../mentions.js";
import { exportsOf } from "./exports.js";
import type { Host } from "./host.js";
import { importOf, PACKAGE, type Import } from "./imports.js";
import { Modules } from "./modules.js";
import { callsOf } from "./recognise.js";
import type { Module } from "./value.js";

/** Whether the text is a script with a `using` statement. Compiled code has none. */
export function holdsUsing(source: string, file: string): boolean {
  const parsed = mayHaveRegion(source, file) && tryParse(source, file);
  return !!parsed && callsOf("using", parsed).length > 0;
}

/** Rejects a call of a `using` that another module has passed on, such as a barrel. */
export function refuseRelayedUsing(parsed: Parsed, file: string, host: Host): void {
  const root: Module = { file, parsed, isForeign: false };
  for (const { node, scope } of calleesNamedUsing(parsed)) {
    const imported = importOf(node, scope);
    if (!imported || imported.specifier === PACKAGE) continue;
    if (leadsToUsing(imported, root, new Modules(host, root), new Set())) {
      const reason = `using is imported from "${imported.specifier}", where the compiler does not look for it. Import it straight from "${PACKAGE}".`;
      throw errorAt(file, node.loc!.start, reason);
    }
  }
}

/** As a member too, which is what an import becomes in CommonJS. */
function calleesNamedUsing({ initialised, members }: Parsed): Path[] {
  return [
    ...initialised.flatMap(({ id, property, references }) =>
      [id.name, property].includes("using") ? references : [],
    ),
    ...members.filter(({ node }) => nameOf(node as Member) === "using"),
  ].filter((one) => outermost(one).key === "callee");
}

function leadsToUsing(
  { specifier, name }: Import,
  importer: Module,
  modules: Modules,
  seen: Set<Module>,
): boolean {
  if (specifier === PACKAGE || name === undefined) return name === "using";
  const module = modules.import(specifier, importer);
  if (!module || seen.has(module)) return false;
  seen.add(module);
  const { named, stars, whole } = exportsOf(module.parsed);
  const importIn = (node: Node): Import | undefined => importOf(node, module.parsed.top);
  const source = named.get(name);
  const wholes = [...stars, ...(whole ? [importIn(whole)?.specifier ?? []].flat() : [])];
  const sources = source
    ? ["specifier" in source ? source : importIn(source)]
    : wholes.map((star) => ({ specifier: star, name }));
  return sources.some((next) => next && leadsToUsing(next, module, modules, seen));
}
