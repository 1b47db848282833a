// Makes a function's signature a method's: its first parameter becomes `this`.
import type { Node } from "../../compiler/syntax.js";
import { Names } from "../names.js";
import { Obstacle } from "../obstacle.js";
import {
  annotationOf,
  childrenOf,
  nodesUnder,
  parametersOf,
  parseSignature,
  withoutParentheses,
} from "../syntax.js";

const UNSPLITTABLE = "one type stands for all of its parameters, so the first cannot be split off";

/** `(list: T[], size: number): T[][]` gives `(this: T[], size: number): T[][]`. */
export function methodSignature(signature: string): string {
  const { root, text } = parseSignature(signature);
  const sourceOf = (node: Node | undefined): string =>
    node ? text.slice(node.start!, node.end!) : "any";
  const [first, ...others] = withoutOwnThis(root.params, text);
  const renamed = mentionsOf(nameOf(first), root, true);
  if (first.type === "RestElement" && renamed.length > 0) throw new Obstacle(UNSPLITTABLE);
  // In an object's type, `typeof this` would mean that object.
  const declared = `(${sourceOf(annotationOf(first))}${isOptional(first) ? " | undefined" : ""})`;
  if (nodesUnder(root).some(({ type }) => type === "TSThisType"))
    throw new Obstacle("its type mentions the object that it belongs to");

  const textOf = (node: Node | null | undefined): string => {
    if (!node) return "";
    let result = sourceOf(node);
    for (const { type, start, end } of renamed.filter((one) => isInside(one, node)).reverse()) {
      const [before, after] = [
        result.slice(0, start! - node.start!),
        result.slice(end! - node.start!),
      ];
      result = before + (type === "TSTypeQuery" ? declared : "this") + after;
    }
    return result;
  };

  const names = new Names(root.params.flatMap((one) => nameOf(one) ?? []));
  const parameter = (node: Node, type = textOf(annotationOf(node)) || "any"): string => {
    // A pattern says nothing to a caller, and a signature cannot have all of its forms.
    const name = nameOf(node) ?? names.take(node.type === "ObjectPattern" ? "options" : "items");
    const mark = isOptional(node) ? "?" : "";
    return `${node.type === "RestElement" ? "..." : ""}${name}${mark}: ${type}`;
  };

  const parameters = others.map((one) => parameter(one));
  let receiver = annotationOf(first);
  if (first.type === "RestElement") {
    const { head, tail } = split(receiver);
    receiver = head;
    if (!tail) parameters.push(parameter(first));
    else if (tail.length > 0) parameters.push(parameter(first, `[${tail.map(textOf).join(", ")}]`));
  }
  const sides = receiver ? sidesOf(receiver).map(textOf).join(" | ") : "any";
  const list = [`this: ${sides}`, ...parameters].join(", ");
  return `${textOf(root.typeParameters)}(${list})${textOf(root.returnType)}`;
}

const isOptional = (parameter: Node): boolean => "optional" in parameter && !!parameter.optional;

const isInside = (inner: Node, outer: Node): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!;

function nameOf(parameter: Node): string | undefined {
  if (parameter.type === "RestElement") return nameOf(parameter.argument);
  return parameter.type === "Identifier" ? parameter.name : undefined;
}

function withoutOwnThis(parameters: readonly Node[], text: string): readonly Node[] {
  const [first, ...others] = parameters;
  if (nameOf(first) !== "this") return parameters;
  if (!/^this: (?:void|unknown|any|undefined)$/.test(text.slice(first.start!, first.end!)))
    throw new Obstacle("it needs a `this` of its own");
  return others;
}

/** Each `typeof value`, and the `value` of each `value is Text` and `typeof value.length`. */
function mentionsOf(name: string | undefined, node: Node, isOwner = false): Node[] {
  if (!name || (!isOwner && parametersOf(node).some((one) => nameOf(one) === name))) return [];
  if (node.type === "TSTypeQuery" && nameOf(node.exprName) === name) return [node];
  let named = node.type === "TSTypePredicate" ? (node.parameterName as Node) : undefined;
  if (node.type === "TSTypeQuery") named = node.exprName;
  while (named?.type === "TSQualifiedName") named = named.left;
  return [
    ...(named && nameOf(named) === name ? [named] : []),
    ...childrenOf(node).flatMap((child) => mentionsOf(name, child)),
  ];
}

/** No method is called on `null` or `undefined`. */
function sidesOf(wrapped: Node): Node[] {
  const type = withoutParentheses(wrapped);
  const sides = type.type === "TSUnionType" ? type.types : [type];
  const present = sides.filter((one) => !/^TS(?:Null|Undefined)Keyword$/.test(one.type));
  return present.length === 1 ? [withoutParentheses(present[0])] : present;
}

/** The first of a rest parameter's values, and the others if they are not like the whole. */
function split(wrapped: Node | undefined): { head: Node; tail?: readonly Node[] } {
  const type = wrapped && withoutParentheses(wrapped);
  switch (type?.type) {
    case "TSArrayType":
      return { head: type.elementType };
    case "TSTypeOperator":
      if (type.operator === "readonly") return split(type.typeAnnotation);
      break;
    case "TSTypeReference":
      if (/^(?:Readonly)?Array$/.test(nameOf(type.typeName) ?? ""))
        return { head: type.typeParameters!.params[0] };
      break;
    case "TSTupleType": {
      const [first, ...tail] = type.elementTypes;
      if (first.type === "TSRestType")
        return { head: split(unlabelled(first.typeAnnotation)).head };
      const head = unlabelled(first);
      return { head: head.type === "TSOptionalType" ? head.typeAnnotation : head, tail };
    }
  }
  throw new Obstacle(UNSPLITTABLE);
}

const unlabelled = (element: Node): Node =>
  element.type === "TSNamedTupleMember" ? element.elementType : element;
