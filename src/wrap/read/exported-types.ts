// The types that the written file can import, by the identity of each.
import type ts from "typescript";
import type { Exported } from "../model.js";
import { identityOf, withoutAlias, type Typings } from "../typings.js";
import type { Probe } from "./probe.js";

const NAMESPACE_DEPTH = 3;

/** Where a type has several names, the earliest module and the shortest path win. */
export function exportedTypesOf({ typings, modules }: Probe): Map<string, Exported> {
  const found = new Map<string, Exported>();
  const synonyms: [ts.Symbol, Exported][] = [];
  function add(symbol: ts.Symbol, way: Exported): boolean {
    const identity = identityOf(typings, symbol);
    return !!identity && !found.has(identity) && !!found.set(identity, way);
  }

  const [[library, main]] = modules;
  const assigned = typings.assignedExportOf(main!);
  if (assigned) add(withoutAlias(typings, assigned), { specifier: library, path: [] });
  for (const [specifier, module] of modules) {
    const containers: [ts.Symbol, string[]][] = module ? [[module, []]] : [];
    for (const [container, path] of containers) {
      for (const [name, symbol] of membersOf(typings, container)) {
        const way = { specifier, path: [...path, name] };
        if (!add(symbol, way)) continue;
        const isNamespace = symbol.flags & typings.enums.SymbolFlags.Module;
        if (isNamespace && path.length < NAMESPACE_DEPTH) containers.push([symbol, way.path]);
        const meant = interfaceBehind(typings, symbol);
        if (meant) synonyms.push([meant, way]);
      }
    }
  }
  for (const [symbol, way] of synonyms) add(symbol, way);
  return found;
}

/** Of several names for one type, its own comes first. */
function membersOf(typings: Typings, container: ts.Symbol): [string, ts.Symbol][] {
  const isRenamed = ([name, symbol]: [string, ts.Symbol]): number => Number(name !== symbol.name);
  return typings.checker
    .getExportsOfModule(container)
    .map((one): [string, ts.Symbol] => [one.name, withoutAlias(typings, one)])
    .sort((a, b) => isRenamed(a) - isRenamed(b) || (a[0] < b[0] ? -1 : 1));
}

/** `inner.Options`, for `export type Options = inner.Options`. */
function interfaceBehind(typings: Typings, symbol: ts.Symbol): ts.Symbol | undefined {
  const { SymbolFlags: flags } = typings.enums;
  if (!(symbol.flags & flags.TypeAlias)) return undefined;
  const [alias] = typings.declarationsOf(symbol) as (ts.TypeAliasDeclaration | undefined)[];
  const { typeName, typeArguments } = (alias?.type ?? {}) as Partial<ts.TypeReferenceNode>;
  if (!typeName || typeArguments || alias!.typeParameters) return undefined;
  const named = typings.checker.getSymbolAtLocation(
    (typeName as ts.QualifiedName).right ?? typeName,
  );
  const meant = named && withoutAlias(typings, named);
  const [declaration] = meant ? (typings.declarationsOf(meant) as ts.InterfaceDeclaration[]) : [];
  return meant?.flags === flags.Interface && !declaration?.typeParameters ? meant : undefined;
}
