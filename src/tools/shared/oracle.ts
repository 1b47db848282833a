// The checker's oracle for TypeScript 5 and 6, over the program that the user's own copy has made.
import type ts from "typescript";
import { Project, type Settings } from "../../checker/project.js";
import { nodeAt, type Dialect } from "./oracles/dialect.js";
import { oracleFor } from "./oracles/oracle-for.js";
import { readingOnce, readUnmarked } from "./read-text.js";

const projects = new WeakMap<ts.Program, Project>();

/** A program never changes, so it is surveyed once. */
export function projectFor(
  typescript: typeof ts,
  program: ts.Program,
  settings?: Settings,
): Project {
  if (!projects.has(program))
    projects.set(program, new Project(oracleFor(dialectOf(typescript, program)), settings));
  return projects.get(program)!;
}

export function dialectOf(typescript: typeof ts, program: ts.Program): Dialect {
  const checker = program.getTypeChecker();
  const unlessNative = (node: ts.Node | undefined): ts.Node | undefined =>
    node && !program.isSourceFileDefaultLibrary(node.getSourceFile()) ? node : undefined;
  const readOnce = readingOnce(readUnmarked);
  const textIn = typescript.displayPartsToString;
  return {
    enums: typescript,
    checker,
    options: program.getCompilerOptions(),
    files: program.getSourceFiles().flatMap((one) => (unlessNative(one) ? [one.fileName] : [])),
    textOf: (file) => program.getSourceFile(file)?.text ?? readOnce(file),
    treeOf: (file) => program.getSourceFile(file),
    errorStartsIn: (file) =>
      program.getSemanticDiagnostics(program.getSourceFile(file)).map(({ start }) => start!),
    symbolsAt: (file, positions) =>
      positions.map((one) =>
        checker.getSymbolAtLocation(nodeAt(program.getSourceFile(file)!, one)),
      ),
    globalTypeNamed: (name) =>
      checker.resolveName(name, undefined, typescript.SymbolFlags.Type, false),
    declarationsOf: ({ declarations = [] }) => declarations.map(unlessNative),
    declarationOf: ({ declaration }) => unlessNative(declaration),
    thisParameterOf: ({ thisParameter }) => thisParameter,
    hasRest: ({ declaration }) => !!declaration && typescript.hasRestParameter(declaration),
    partsOf: (type) => (type as ts.UnionType).types,
    typeParametersOf: ({ localTypeParameters = [] }) => localTypeParameters,
    documentationOf: (symbol) => ({
      documentation: textIn(symbol.getDocumentationComment(checker)),
      tags: symbol.getJsDocTags(checker).map(({ name, text }) => ({ name, text: textIn(text) })),
    }),
  };
}
