// The names in a type that it does not bind itself.
import type { Node } from "../../compiler/syntax.js";
import { childrenOf, nodesUnder, parametersOf } from "../syntax.js";

export interface Mention {
  readonly start: number;
  readonly end: number;
  /** `["_", "List"]` for `_.List`. */
  readonly path: readonly string[];
  /** Whether it follows `typeof`, or is a computed key. */
  readonly isValue: boolean;
  /** That of `import("./list").List`. */
  readonly specifier?: string;
}

/** A value's name is in it with `typeof` before it, since a type may have the same. */
type Bound = ReadonlySet<string>;

/** In the order of the text. */
export function mentionsIn(node: Node, outer: Bound = new Set(), isQueried = false): Mention[] {
  const bound = new Set([...outer, ...boundBy(node)]);
  const own = ownMention(node, isQueried);
  const name = own && `${own.isValue ? "typeof " : ""}${own.path[0]}`;
  const isFree =
    own && (own.specifier !== undefined || (!bound.has(name!) && name !== "typeof this"));
  const inner = childrenOf(node).flatMap((child) => {
    const seesInferred =
      node.type === "TSConditionalType" && (child === node.trueType || child === node.extendsType);
    const visible = seesInferred ? new Set([...bound, ...inferredIn(node.extendsType)]) : bound;
    return mentionsIn(child, visible, node.type === "TSTypeQuery");
  });
  return isFree ? [own, ...inner] : inner;
}

function ownMention(node: Node, isQueried: boolean): Mention | undefined {
  const of = (name: Node, isValue: boolean): Mention | undefined => {
    const path = pathOf(name);
    return path.length > 0 ? { start: name.start!, end: name.end!, path, isValue } : undefined;
  };
  if (node.type === "TSTypeReference") return of(node.typeName, false);
  if (node.type === "TSTypeQuery") return of(node.exprName, true);
  if ("computed" in node && node.computed && "key" in node) return of(node.key, true);
  if (node.type !== "TSImportType") return undefined;
  return {
    start: node.start!,
    end: (node.qualifier ?? node).end!,
    path: node.qualifier ? pathOf(node.qualifier) : [],
    isValue: isQueried,
    specifier: node.argument.value,
  };
}

function pathOf(name: Node): string[] {
  if (name.type === "TSQualifiedName") return [...pathOf(name.left), name.right.name];
  if (name.type === "MemberExpression") return [...pathOf(name.object), ...pathOf(name.property)];
  return name.type === "Identifier" ? [name.name] : [];
}

function boundBy(node: Node): string[] {
  if (node.type === "TSMappedType") return [node.typeParameter.name];
  const declared = "typeParameters" in node ? node.typeParameters : undefined;
  const types: readonly { name: string }[] =
    declared?.type === "TSTypeParameterDeclaration" ? declared.params : [];
  const values = parametersOf(node).map((one) => (one.type === "RestElement" ? one.argument : one));
  return [...types.map(({ name }) => name), ...values.map((one) => `typeof ${pathOf(one)[0]}`)];
}

function inferredIn(type: Node): string[] {
  return nodesUnder(type).flatMap((one) =>
    one.type === "TSInferType" ? [one.typeParameter.name] : [],
  );
}
