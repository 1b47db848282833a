// The types that extend a built-in. A method whose name one of them has would contradict it:
// with `index` on `Array`, a regular expression's match is no array any more.
import type ts from "typescript";
import { interfacesOf, type BuiltIn } from "../built-ins.js";
import type { Probe } from "./probe.js";

/** Those in TypeScript's own files, whose text the program does not hand out. */
const NATIVE_HEIRS: Partial<Record<BuiltIn, Record<string, string>>> = {
  Array: {
    groups: "RegExpMatchArray",
    index: "RegExpMatchArray",
    indices: "RegExpMatchArray",
    input: "RegExpMatchArray",
    raw: "TemplateStringsArray",
  },
  Function: { apply: "CallableFunction", bind: "CallableFunction", call: "CallableFunction" },
};

/** For each name that an heir declares itself, the name of that heir. */
export function namesOfHeirs({ typings }: Probe, builtIn: BuiltIn): Map<string, string> {
  const names = new Map(Object.entries(NATIVE_HEIRS[builtIn] ?? {}));
  const bases = interfacesOf(builtIn);
  const mayHave = new RegExp(`\\b(?:extends|implements) (?:${bases.join("|")})\\b`);
  const isBase = (base: ts.Node): boolean => {
    const { Type } = typings.enums.SymbolFlags;
    const name = base.getText().split("<")[0].trim();
    // lodash has an `Object` and a `Function` of its own.
    return (
      bases.includes(name) &&
      typings.symbolNamed(name, Type, base) === typings.symbolNamed(name, Type)
    );
  };
  for (const file of typings.files.filter((one) => mayHave.test(typings.textOf(one) ?? ""))) {
    for (const statement of statementsUnder(typings.treeOf(file)!)) {
      const { name, heritageClauses = [], members = [] } = statement as ts.InterfaceDeclaration;
      if (![...heritageClauses].some(({ types }) => [...types].some(isBase))) continue;
      for (const member of members)
        if (member.name && !/^(?:\w+ )?static /.test(member.getText()))
          names.set(member.name.getText(), name?.getText() ?? "a class");
    }
  }
  return names;
}

/** With those in its namespaces. */
function statementsUnder(node: ts.Node): ts.Node[] {
  const { statements, body } = node as Partial<ts.SourceFile & ts.ModuleDeclaration>;
  if (statements) return [...statements].flatMap((one) => [one, ...statementsUnder(one)]);
  return body ? statementsUnder(body) : [];
}
