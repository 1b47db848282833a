// What `wrap` asks of TypeScript. Version 7 spells most things as the classic interface does, so both
// are typed as the classic.
import type ts from "typescript";
import type { Project } from "../checker/project.js";

export interface Problem {
  readonly start: number;
  readonly text: string;
}

/** The user's program, with one more file that is not on the disk. */
export interface Typings {
  readonly enums: Pick<typeof ts, "TypeFlags" | "SymbolFlags" | "TypeFormatFlags">;
  readonly checker: ts.TypeChecker;
  /** All files of the program but TypeScript's own. */
  readonly files: readonly string[];
  project(): Project;
  textOf(file: string): string | undefined;
  treeOf(file: string): ts.Node | undefined;
  syntaxErrorsIn(file: string): Problem[];
  typeErrorsIn(file: string): Problem[];
  symbolsAt(file: string, positions: readonly number[]): (ts.Symbol | undefined)[];
  /** What a name means at a node. With no node it gives the global. */
  symbolNamed(name: string, meaning: ts.SymbolFlags, at?: ts.Node): ts.Symbol | undefined;
  /** What a module has in `export =`. */
  assignedExportOf(module: ts.Symbol): ts.Symbol | undefined;
  /** One in TypeScript's own files is `undefined`. */
  declarationsOf(symbol: ts.Symbol): (ts.Node | undefined)[];
  declarationOf(signature: ts.Signature): ts.Node | undefined;
  /** Of a union or an intersection. */
  partsOf(type: ts.Type): readonly ts.Type[];
}

/** Gives the program as it would be with this text in this file. It ends the use of the last one. */
export type Open = (file: string, text: string) => Typings;

/** `SignatureKind.Call` and `SignatureKind.Construct`. */
export const [CALL, CONSTRUCT] = [0, 1];

export const errorsIn = (typings: Typings, file: string): Problem[] => [
  ...typings.syntaxErrorsIn(file),
  ...typings.typeErrorsIn(file),
];

export function withoutAlias({ checker, enums }: Typings, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & enums.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The same for all the symbols that TypeScript makes of one declaration. Its own have none. */
export function identityOf(typings: Typings, symbol: ts.Symbol): string | undefined {
  const [first] = typings.declarationsOf(symbol);
  return first && `${first.getSourceFile().fileName}:${first.pos}:${first.end}`;
}
