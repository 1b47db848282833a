// The checker's oracle for TypeScript 7, which runs in a process of its own.
import type ts from "typescript";
import { Project, type Settings } from "../../checker/project.js";
import type { NativeProject } from "./native-api.js";
import type { Dialect } from "./oracles/dialect.js";
import { oracleFor } from "./oracles/oracle-for.js";

// This package is built with an older TypeScript, so what differs is declared here.
interface Program {
  getCompilerOptions(): ts.CompilerOptions;
  getSourceFileNames(): readonly string[];
  getSourceFile(file: string): ts.Node | undefined;
  getSourceFileMetadata(file: string): { isDefaultLibrary: boolean } | undefined;
  getSemanticDiagnostics(file: string): readonly { pos: number }[];
}

interface Checker extends ts.TypeChecker {
  getSymbolAtPosition(file: string, positions: readonly number[]): (ts.Symbol | undefined)[];
  getDocumentationCommentOfSymbol(symbol: ts.Symbol): string;
  getJsDocTagsOfSymbol(symbol: ts.Symbol): readonly { name: string; text?: string }[];
}

interface Handle {
  readonly path: string;
  resolve(project: NativeProject): ts.Node | undefined;
}

/** What a symbol, a signature, a type or the checker has beside the classic one's members, or in their place. */
interface Native {
  readonly declarations: readonly Handle[];
  readonly declaration: Handle | undefined;
  readonly hasRestParameter: boolean;
  getThisParameter(): ts.Symbol | undefined;
  resolveName(name: string, meaning: number): ts.Symbol | undefined;
  getTypes(): readonly ts.Type[];
  getLocalTypeParameters(): readonly ts.Type[];
}

const native = (value: object): Native => value as Native;

/** It spares the other files a question. */
const MAY_BE_LIBRARY = /(?:^|\/)lib[\w.]{0,40}\.d\.ts$/;
/** There are about a hundred, which each snapshot would ask about again. */
const libraries = new Set<string>();

/** `sync` is the module `typescript/sync`. `textOf` gives a text without its byte-order mark. */
export function projectFor7(
  sync: object,
  project: NativeProject,
  textOf: (file: string) => string | undefined,
  settings?: Settings,
): Project {
  return new Project(oracleFor(dialectFor7(sync, project, textOf)), settings);
}

export function dialectFor7(
  sync: object,
  project: NativeProject,
  textOf: Dialect["textOf"],
): Dialect {
  const [program, checker] = [project.program as Program, project.checker as Checker];
  function isLibrary(file: string): boolean {
    if (!MAY_BE_LIBRARY.test(file)) return false;
    if (!libraries.has(file) && program.getSourceFileMetadata(file)?.isDefaultLibrary)
      libraries.add(file);
    return libraries.has(file);
  }
  const unlessNative = (handle: Handle | undefined): ts.Node | undefined =>
    handle && !isLibrary(handle.path) ? handle.resolve(project) : undefined;
  const dialect: Dialect = {
    enums: sync as Dialect["enums"],
    checker,
    options: program.getCompilerOptions(),
    files: program.getSourceFileNames().filter((file) => !isLibrary(file)),
    textOf,
    treeOf: (file) => program.getSourceFile(file),
    errorStartsIn: (file) => program.getSemanticDiagnostics(file).map(({ pos }) => pos),
    symbolsAt: (file, positions) => checker.getSymbolAtPosition(file, positions),
    globalTypeNamed: (name) => native(checker).resolveName(name, dialect.enums.SymbolFlags.Type),
    declarationsOf: (symbol) => native(symbol).declarations.map(unlessNative),
    declarationOf: (signature) => unlessNative(native(signature).declaration),
    thisParameterOf: (signature) => native(signature).getThisParameter(),
    hasRest: (signature) => native(signature).hasRestParameter,
    partsOf: (type) => native(type).getTypes(),
    typeParametersOf: (type) => native(type).getLocalTypeParameters(),
    documentationOf: (symbol) => ({
      documentation: checker.getDocumentationCommentOfSymbol(symbol),
      tags: checker.getJsDocTagsOfSymbol(symbol).map(({ name, text = "" }) => ({ name, text })),
    }),
  };
  return dialect;
}
