// Destructuring, which reads members with no dot.
import type { ObjectPattern } from "@babel/types";
import { staticName, type Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { isNative, isPlainBuiltIn } from "./natives.js";
import type { Name } from "./value.js";

/** The keys that are written in the pattern. */
export function keysOf({ properties }: ObjectPattern): [name: string, key: Node][] {
  return properties.flatMap((property): [string, Node][] => {
    const name = "key" in property ? staticName(property.key, property.computed) : undefined;
    return name === undefined ? [] : [[name, (property as { key: Node }).key]];
  });
}

/**
 * Whether the pattern may be for a value that has the refined getter. `({ name, last })` is for no
 * array, since arrays have no `name`, and neither is one whose written type has the member itself.
 */
export function mayMeanGetter(
  pattern: ObjectPattern,
  { name, builtIn }: Name,
  isRefined: (name: string) => boolean,
  parsed: Parsed,
): boolean {
  const { typeAnnotation } = pattern;
  const type = typeAnnotation?.type === "TSTypeAnnotation" && typeAnnotation.typeAnnotation;
  if (type && builtInOf(type) === builtIn) return true;
  if (type && declares(type, name, parsed, new Set())) return false;
  // A key with a default may well be missing.
  const properties = pattern.properties.filter(
    (one) => "value" in one && one.value.type !== "AssignmentPattern",
  );
  return (
    !isPlainBuiltIn(builtIn) ||
    keysOf({ ...pattern, properties }).every(
      ([key]) => isNative(key, builtIn) || isRefined(key) || /^\d+$/.test(key),
    )
  );
}

function builtInOf(type: Node): string {
  if (type.type === "TSTypeOperator") return builtInOf(type.typeAnnotation);
  if (type.type === "TSArrayType" || type.type === "TSTupleType") return "Array";
  const name = type.type === "TSTypeReference" ? staticName(type.typeName, false) : type.type;
  return name?.replace(/^(?:Readonly|TS)|Keyword$/g, "") ?? "";
}

function declares(type: Node, name: string, parsed: Parsed, seen: Set<Node>): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  if (type.type === "TSPropertySignature") return staticName(type.key, !!type.computed) === name;
  return partsOf(type, parsed).some((part) => declares(part, name, parsed, seen));
}

/** The members of a type, and the types of this file whose members it has. */
function partsOf(type: Node, { program }: Parsed): Node[] {
  switch (type.type) {
    case "TSTypeLiteral":
      return type.members;
    case "TSInterfaceDeclaration":
      return [...type.body.body, ...(type.extends ?? [])];
    case "TSTypeAliasDeclaration":
    case "TSParenthesizedType":
      return [type.typeAnnotation];
    case "TSIntersectionType":
      return type.types;
    case "TSTypeReference":
    case "TSExpressionWithTypeArguments": {
      const name = staticName("typeName" in type ? type.typeName : type.expression, false);
      if (/^(?:Readonly|Required|Partial)$/.test(name ?? ""))
        return type.typeParameters?.params ?? [];
      return program.body
        .flatMap(
          (statement) => ("declaration" in statement ? statement.declaration : statement) ?? [],
        )
        .filter((one) => "id" in one && one.id && staticName(one.id, false) === name);
    }
    default:
      return [];
  }
}
