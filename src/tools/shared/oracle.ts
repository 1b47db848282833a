// The checker's oracle for TypeScript 5 and 6, over the program that the user's own copy has made.
import type ts from "typescript";
import type { Oracle, Place, Shape, TypeInfo } from "../../checker/oracle.js";
import { Project } from "../../checker/project.js";
import { readText, unmarked } from "./read-text.js";
import { resolveImport } from "./resolve.js";

/** `ModuleKind.Node16`, which its successors follow, and `ModuleKind.Preserve`. */
const [NODE_16, PRESERVE] = [100, 200];
const CALL_SIGNATURE = 0;

export const needsExtensions = (module = 0): boolean => module >= NODE_16 && module < PRESERVE;

/** As TypeScript reads a file. */
export function readUnmarked(file: string): string | undefined {
  const text = readText(file);
  return text && unmarked(text);
}

const IMPORTED = /\b(?:from|import|require)\s*(?:\(\s*)?["']([^"'\n]+)["']/g;

/**
 * Follows an import to where the program has it, so that all of its options count. Our own resolver
 * is for what the program lacks, such as the imports of a package's scripts.
 */
export function withResolver(oracle: Omit<Oracle, "resolve">): Oracle {
  const files = new Set(oracle.files);
  function inProgram(specifier: string, importer: string): string | undefined {
    const imports = files.has(importer) ? oracle.textOf(importer)?.matchAll(IMPORTED) : undefined;
    const positions = Array.from(imports ?? []).flatMap(({ 0: text, 1: name, index }) =>
      name === specifier ? [index + text.length - 2] : [],
    );
    // A `declare module "name"` is no file of that module.
    const { file } =
      oracle
        .declarationsAt(importer, positions)
        .flat()
        .find(
          ({ file, position }) =>
            !oracle.textOf(file)?.slice(0, position).trimEnd().endsWith("declare module"),
        ) ?? {};
    const script = file?.replace(/\.d\.([cm]?)ts$/, ".$1js");
    return script && oracle.textOf(script) !== undefined ? script : undefined;
  }
  return {
    ...oracle,
    resolve: (specifier, importer) =>
      inProgram(specifier, importer) ?? resolveImport(specifier, importer)?.replaceAll("\\", "/"),
  };
}

/** What both of TypeScript's interfaces spell alike. */
export interface Types<Type, Signature> {
  typeToString(type: Type): string;
  getSignaturesOfType(type: Type, kind: number): readonly Signature[];
  getReturnTypeOfSignature(signature: Signature): Type | undefined;
}

export function shapeOf<Type, Signature>(
  type: Type,
  checker: Types<Type, Signature>,
  parametersOf: (signature: Signature) => Type[],
): Shape {
  const info = (handle: Type): TypeInfo => ({ handle, text: checker.typeToString(handle) });
  const [signature, other] = checker.getSignaturesOfType(type, CALL_SIGNATURE);
  if (!signature || other) return { type: info(type) };
  const result = info(checker.getReturnTypeOfSignature(signature)!);
  return { type: info(type), signature: { parameters: parametersOf(signature).map(info), result } };
}

export function nodeAt(root: ts.Node, position: number): ts.Node {
  const child = root.forEachChild((one) =>
    one.pos <= position && position < one.end ? one : undefined,
  );
  return child ? nodeAt(child, position) : root;
}

/** Where a symbol is declared. None, if TypeScript's own files are among those places. */
export function placesOf(symbol: ts.Symbol | undefined, program: ts.Program): Place[] {
  const declarations = (symbol?.declarations ?? []) as ts.NamedDeclaration[];
  if (declarations.some((one) => program.isSourceFileDefaultLibrary(one.getSourceFile())))
    return [];
  return declarations.map((one) => ({
    file: one.getSourceFile().fileName,
    position: (one.name ?? one).getStart(),
  }));
}

function oracleFor(program: ts.Program): Oracle {
  const checker = program.getTypeChecker();
  const nameAt = ({ file, position }: Place): ts.Node =>
    nodeAt(program.getSourceFile(file)!, position);
  return withResolver({
    files: program
      .getSourceFiles()
      .flatMap((one) => (program.isSourceFileDefaultLibrary(one) ? [] : [one.fileName])),
    needsExtensions: needsExtensions(program.getCompilerOptions().module),
    textOf: (file) => program.getSourceFile(file)?.text ?? readUnmarked(file),
    declarationsAt: (file, positions) =>
      positions.map((position) =>
        placesOf(checker.getSymbolAtLocation(nameAt({ file, position })), program),
      ),
    shapeAt(place) {
      const symbol = checker.getSymbolAtLocation(nameAt(place));
      const parametersOf = ({ parameters }: ts.Signature): ts.Type[] =>
        parameters.map((one) => checker.getTypeOfSymbol(one));
      return symbol && shapeOf(checker.getTypeOfSymbol(symbol), checker, parametersOf);
    },
    hasMember: (place, name) =>
      !!checker.getPropertyOfType(checker.getTypeAtLocation(nameAt(place)), name),
    isAssignable: (from, to) =>
      checker.isTypeAssignableTo(from.handle as ts.Type, to.handle as ts.Type),
  });
}

const projects = new WeakMap<ts.Program, Project>();

/** A program never changes, so it is surveyed once. */
export function projectFor(program: ts.Program): Project {
  if (!projects.has(program)) projects.set(program, new Project(oracleFor(program)));
  return projects.get(program)!;
}
