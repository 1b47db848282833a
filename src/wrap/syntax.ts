// Signatures and types as Babel parses them.
import type { TSDeclareFunction, TSTypeAliasDeclaration } from "@babel/types";
import { parse, type Node } from "../compiler/syntax.js";
import { Obstacle } from "./obstacle.js";

/** A tree, with the text that its positions count in. */
export interface Piece<Root extends Node = Node> {
  readonly root: Root;
  readonly text: string;
  /** Where the part that was given starts. */
  readonly start: number;
}

function pieceOf<Root extends Node>(prefix: string, given: string): Piece<Root> {
  const text = prefix + given;
  try {
    return { root: parse(text, "piece.d.ts").body[0] as Root, text, start: prefix.length };
  } catch (cause) {
    throw new Obstacle("TypeScript cannot print its type", { cause });
  }
}

/** For a text such as `<T>(list: T[]): T`. */
export const parseSignature = (signature: string): Piece<TSDeclareFunction> =>
  pieceOf("declare function f", signature);

/** For a text such as `<T> = T[]`. */
export const parseAlias = (definition: string): Piece<TSTypeAliasDeclaration> =>
  pieceOf("type A", definition);

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string";

/** In the order of the text. The compiler's own walk passes over types. */
export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => a.start! - b.start!);
}

export const nodesUnder = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(nodesUnder)];

/** Those of any kind of function or signature. */
export function parametersOf(node: Node): readonly Node[] {
  if (node.type === "TSDeclareFunction") return node.params;
  return "parameters" in node ? node.parameters : [];
}

export function withoutParentheses(type: Node): Node {
  return type.type === "TSParenthesizedType" ? withoutParentheses(type.typeAnnotation) : type;
}

/** The type after the colon of a parameter. */
export function annotationOf(node: Node): Node | undefined {
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}
