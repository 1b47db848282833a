import type ts from "typescript";
import type { Fix } from "../../checker/finding.js";
import { docsFor, type Offer } from "./offers.js";

/** TypeScript's own go up to "18", and to "z18" for what is deprecated. */
const [ACTIVE, INACTIVE] = ["zz1", "zz2"];

export const sourceOf = ({ known }: Offer): string => `augmented:${known.label}`;

export function withOffers(
  own: ts.CompletionInfo | undefined,
  offers: readonly Offer[],
): ts.CompletionInfo | undefined {
  if (offers.length === 0) return own;
  const { entries = [], ...rest } = own ?? {
    isGlobalCompletion: false,
    isMemberCompletion: true,
    isNewIdentifierLocation: false,
  };
  const names = new Set(offers.map(({ name }) => name));
  const added = offers.map((offer): ts.CompletionEntry => ({
    // What TypeScript would insert, such as `?.` on a value that may be absent.
    ...entries.find(({ name }) => name === offer.name),
    name: offer.name,
    kind: (offer.isAccessor ? "property" : "method") as ts.ScriptElementKind,
    sortText: offer.isActive ? ACTIVE : INACTIVE,
    source: sourceOf(offer),
    sourceDisplay: [{ kind: "text", text: offer.known.label }],
    labelDetails: { description: offer.known.label },
    ...(offer.isActive ? {} : { hasAction: true }),
  }));
  return {
    ...(rest as ts.CompletionInfo),
    entries: [...entries.filter(({ name }) => !names.has(name)), ...added],
  };
}

export function detailsOf(
  offer: Offer,
  checker: ts.TypeChecker,
  fileName: string,
): ts.CompletionEntryDetails {
  const { name, symbol, known, isAccessor } = offer;
  const type = symbol && checker.getTypeOfSymbol(symbol);
  // With `last: typeof lists.last`, the comment is on the method.
  const documented = [symbol, type?.getCallSignatures()[0]].find(
    (one) => one?.getDocumentationComment(checker).length,
  );
  const feature = docsFor(offer);
  const text = (value: string): ts.SymbolDisplayPart[] => [{ kind: "text", text: value }];
  const fix = offer.fix();
  return {
    name,
    kind: (isAccessor ? "property" : "method") as ts.ScriptElementKind,
    kindModifiers: "",
    displayParts: text(`(${known.label}) ${name}${type ? `: ${checker.typeToString(type)}` : ""}`),
    documentation: feature
      ? text(feature.text)
      : (documented?.getDocumentationComment(checker) ?? []),
    tags: feature
      ? [{ name: "example", text: text(feature.example) }]
      : (documented?.getJsDocTags() ?? []),
    codeActions: fix && [actionFor(fix, fileName)],
  };
}

export function actionFor({ title, edits }: Fix, fileName: string): ts.CodeAction {
  const textChanges = edits.map(({ start, end, text }) => ({
    span: { start, length: end - start },
    newText: text,
  }));
  return { description: title, changes: [{ fileName, textChanges }] };
}
