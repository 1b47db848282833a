// The functions that a library exports, and how a file gets each of them.
import type ts from "typescript";
import type { Origin } from "../model.js";
import { isWord, titleOf, uncapitalised } from "../names.js";
import { CALL, CONSTRUCT, withoutAlias, type Typings } from "../typings.js";
import type { Code } from "./code.js";
import type { Probe } from "./probe.js";

export interface Export {
  readonly name: string;
  readonly origin: Origin;
  readonly symbol: ts.Symbol;
  readonly type: ts.Type;
  /** There is none for a constant, a type or a class. */
  readonly signatures: readonly ts.Signature[];
}

export function exportsOf(probe: Probe, specifier: string, code: Code): Export[] {
  const { typings } = probe;
  const { checker } = typings;
  const module = probe.modules.get(specifier)!;
  const assigned = typings.assignedExportOf(module);
  const all = assigned ? [] : checker.getExportsOfModule(module);
  const main = assigned ?? all.find(({ name }) => name === "default");

  // Node cannot always find the names of a CommonJS module, and its functions may need their `this`.
  const isWhole = !main && code.isOneObject && probe.allowsDefaultImport();
  const named = all
    .filter((one) => one !== main)
    .map((one) => exportOf(typings, one.name, one, isWhole ? "member" : "named"));
  if (!main) return named;

  const hasFunctions = (some: Export[]): boolean => some.some((one) => one.signatures.length > 0);
  const whole = exportOf(typings, nameOfMain(typings, main, specifier), main, "default");
  // Typings with `export =` may describe a build that has only named exports.
  const origin = code.lacks("default") ? "named" : "member";
  const others = hasFunctions(named)
    ? named
    : [...named, ...membersOf(typings, whole.type, origin)];
  // lodash's `_` can be called too, but is none of its functions.
  const isFunction = !!(whole.symbol.flags & typings.enums.SymbolFlags.Function);
  const counts =
    (isFunction || !hasFunctions(others)) && !others.some(({ name }) => name === whole.name);
  return counts ? [whole, ...others] : others;
}

function exportOf(typings: Typings, name: string, exported: ts.Symbol, origin: Origin): Export {
  const { checker, enums } = typings;
  const symbol = withoutAlias(typings, exported);
  const type = checker.getTypeOfSymbol(symbol);
  const isClass = /^\p{Lu}/u.test(name) && checker.getSignaturesOfType(type, CONSTRUCT).length > 0;
  const isValue = symbol.flags & enums.SymbolFlags.Value;
  const signatures = isValue && !isClass ? checker.getSignaturesOfType(type, CALL) : [];
  return { name, origin, symbol, type, signatures };
}

function membersOf(typings: Typings, type: ts.Type, origin: Origin): Export[] {
  return typings.checker
    .getPropertiesOfType(type)
    .filter(({ name }) => isWord(name) && name !== "default")
    .map((one) => exportOf(typings, one.name, one, origin));
}

/** A default export goes by the name of its function, or else by that of its module. */
function nameOfMain(typings: Typings, main: ts.Symbol, specifier: string): string {
  const [declaration] = typings.declarationsOf(withoutAlias(typings, main));
  const name = (declaration as ts.NamedDeclaration | undefined)?.name?.getText() ?? "";
  return /^\p{L}/u.test(name) && isWord(name) ? name : uncapitalised(titleOf(specifier));
}
