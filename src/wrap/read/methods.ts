// Makes the methods of one function.
import type ts from "typescript";
import type { BuiltIn } from "../built-ins.js";
import type { Method, Overload, Snippet } from "../model.js";
import { Obstacle } from "../obstacle.js";
import { parseSignature } from "../syntax.js";
import { commentOf, deprecationOf, summaryOf } from "./comments.js";
import { takes, type Fit } from "./fit.js";
import type { Export } from "./functions.js";
import type { Probe } from "./probe.js";
import { methodSignature } from "./receiver-first.js";
import { asDeclared, asPrinted, type Written } from "./signature.js";
import { Uninstantiated, type TypeNames } from "./type-names.js";

export function methodOf(
  probe: Probe,
  typeNames: TypeNames,
  exported: Export,
  fits: readonly Fit[],
  builtIn: BuiltIn,
): Method {
  const { typings } = probe;
  const { name, origin, symbol, type } = exported;
  const declarations = typings.declarationsOf(symbol);
  const snippetOf = ({ text, scope }: Written): Snippet =>
    typeNames.snippetOf(parseSignature(methodSignature(text)), scope);

  function signatureOf(signature: ts.Signature): Snippet {
    // The signature of a union has the declaration of only one side.
    const declared =
      !(type.flags & typings.enums.TypeFlags.Union) && asDeclared(typings, signature);
    try {
      if (declared) return snippetOf(declared);
    } catch (error) {
      if (!(error instanceof Uninstantiated)) throw error;
    }
    return snippetOf(asPrinted(typings, signature, declarations[0]));
  }

  const isOverloaded = exported.signatures.length > 1;
  const commentAt = ({ signature }: Fit): string =>
    commentOf([typings.declarationOf(signature), ...(isOverloaded ? [] : declarations)]);
  const taking = fits.filter((fit) => takes(probe, fit, builtIn));
  const overloads = taking.flatMap((fit): Overload[] => {
    try {
      return [
        { signature: signatureOf(fit.signature), deprecation: deprecationOf(commentAt(fit)) },
      ];
    } catch (error) {
      // A method has its data, so it can do without the overload that waits for it.
      if (error instanceof Obstacle && fit.isCurried) return [];
      throw error;
    }
  });
  if (overloads.length === 0) throw new Obstacle(`its first parameter takes no ${builtIn}`);
  const comments = [...taking, ...fits].map(commentAt).concat(commentOf(declarations));
  const summary = comments.map(summaryOf).find(Boolean) ?? "";
  return { name, builtIn, origin, summary, overloads };
}
