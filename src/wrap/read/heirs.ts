// The types that extend a built-in. A method whose name one of them has would contradict it:
// with `index` on `Array`, a regular expression's match is no array any more.
import { basename } from "node:path";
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

export interface Heirs {
  /** For each name that an heir declares itself, the name of that heir. */
  readonly names: ReadonlyMap<string, string>;
  /** A class that only implements the built-in, and so would lack any new method. */
  readonly imitator: string | undefined;
}

export function heirsOf({ typings }: Probe, builtIn: BuiltIn): Heirs {
  const names = new Map(Object.entries(NATIVE_HEIRS[builtIn] ?? {}));
  let imitator: string | undefined;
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
    for (const heir of heirsUnder(typings.treeOf(file)!)) {
      const clause = [...heir.heritageClauses!].find(({ types }) => [...types].some(isBase));
      if (!clause) continue;
      const label = heir.name?.getText() ?? `a class in ${basename(file)}`;
      if (clause.getText().startsWith("implements")) imitator ??= label;
      for (const member of heir.members)
        if (member.name && !/^(?:\w+ )?static /.test(member.getText()))
          names.set(member.name.getText(), label);
    }
  }
  return { names, imitator };
}

/** The interfaces and classes that extend or implement anything. */
function heirsUnder(node: ts.Node): ts.InterfaceDeclaration[] {
  const heirs = (node as ts.InterfaceDeclaration).heritageClauses ? [node] : [];
  node.forEachChild((child) => void heirs.push(...heirsUnder(child)));
  return heirs as ts.InterfaceDeclaration[];
}
