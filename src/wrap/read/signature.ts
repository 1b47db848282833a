// The text of a function's signature. The library's own words come first: they are what its docs
// show, and are the same on every TypeScript.
import type ts from "typescript";
import { Obstacle } from "../obstacle.js";
import type { Typings } from "../typings.js";

/** A text, and the node at which its names have their meaning. */
export interface Written {
  readonly text: string;
  readonly scope: ts.Node | undefined;
}

/** There is none where the declaration leaves a type to be inferred. */
export function asDeclared(typings: Typings, signature: ts.Signature): Written | undefined {
  const scope = typings.declarationOf(signature) as ts.SignatureDeclaration | undefined;
  if (!scope?.type || !/\.[cm]?tsx?$/.test(scope.getSourceFile().fileName)) return undefined;
  const [typeParameters, parameters] = [[...(scope.typeParameters ?? [])], [...scope.parameters]];
  const isWhole =
    parameters.every(({ type, initializer }) => type && !initializer) &&
    typeParameters.length === (signature.getTypeParameters()?.length ?? 0);
  if (!isWhole) return undefined;
  const list = parameters.map(
    ({ dotDotDotToken, name, questionToken, type }) =>
      `${dotDotDotToken ? "..." : ""}${name.getText().replace(/^[[{][^]*/, "{}")}${questionToken ? "?" : ""}: ${type!.getText()}`,
  );
  return {
    text: `${typeParametersText(typeParameters)}(${list.join(", ")}): ${scope.type.getText()}`,
    scope,
  };
}

export function typeParametersText(nodes: readonly ts.Node[]): string {
  return nodes.length > 0 ? `<${nodes.map((one) => one.getText()).join(", ")}>` : "";
}

export function asPrinted(
  { checker, enums }: Typings,
  signature: ts.Signature,
  scope: ts.Node | undefined,
): Written {
  const print = (flags: number): string => {
    try {
      return checker.signatureToString(signature, scope, flags);
    } catch (cause) {
      throw new Obstacle("TypeScript cannot print its type", { cause });
    }
  };
  const text = print(enums.TypeFormatFlags.NoTruncation);
  // Where a type contains itself, TypeScript prints `any`. Only its short form shows the gap.
  const anysIn = (printed: string): number => printed.split(/\bany\b/).length;
  if (/\bany\b/.test(text) && anysIn(print(0)) < anysIn(text))
    throw new Obstacle("TypeScript cannot print all of its type. Write out its result's type");
  return { text, scope };
}
