// Destructuring, which reads members with no dot.
import type { ObjectPattern } from "@babel/types";
import { staticName, type Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import type { Name } from "./value.js";

/** The keys that are written in the pattern. */
export function keysOf({ properties }: ObjectPattern): [name: string, key: Node][] {
  return properties.flatMap((property): [string, Node][] => {
    const name = "key" in property ? staticName(property.key, property.computed) : undefined;
    return name === undefined ? [] : [[name, (property as { key: Node }).key]];
  });
}

/** Built-ins whose values rarely have members of their own. */
const PLAIN = new Map<string | undefined, { prototype: object }>(
  Object.entries({ Array, Date, Map, Number, Promise, Set, String }),
);

/**
 * Whether the pattern may be for a value that has the refined getter. `({ first, last })` is for no
 * array, since arrays have no `first`, and neither is one whose written type has the member itself.
 */
export function mayMeanGetter(
  pattern: ObjectPattern,
  getter: Name,
  isRefined: (name: string) => boolean,
  parsed: Parsed,
): boolean {
  if (typeDeclares(pattern, getter.name, parsed)) return false;
  const Class = PLAIN.get(getter.builtIn);
  return keysOf(pattern).every(
    ([key]) => !Class || key in Class.prototype || isRefined(key) || /^\d+$/.test(key),
  );
}

function typeDeclares(
  { typeAnnotation }: ObjectPattern,
  name: string,
  { program }: Parsed,
): boolean {
  let type: Node | undefined =
    typeAnnotation?.type === "TSTypeAnnotation" ? typeAnnotation.typeAnnotation : undefined;
  if (type?.type === "TSTypeReference") {
    const wanted = staticName(type.typeName, false);
    const declared = program.body
      .map((statement) => ("declaration" in statement ? statement.declaration : statement))
      .find((one) => one && "id" in one && one.id && staticName(one.id, false) === wanted);
    if (declared?.type === "TSInterfaceDeclaration") type = declared.body;
    if (declared?.type === "TSTypeAliasDeclaration") type = declared.typeAnnotation;
  }
  const members =
    type?.type === "TSTypeLiteral"
      ? type.members
      : type?.type === "TSInterfaceBody"
        ? type.body
        : [];
  return members.some((one) => "key" in one && staticName(one.key, !!one.computed) === name);
}
