import { isMember, unwrap, type Node } from "../1-parse/ast.js";

/** The text of a name or a path of names, which can be evaluated twice or not at all. */
export function plainText(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (!isMember(node)) return node.type === "Identifier" ? node.name : undefined;
  const object = !node.computed && node.property.type === "Identifier" && plainText(node.object);
  return object ? `${object}.${plainText(node.property)}` : undefined;
}

/** What a message calls an expression: its name as the source had it, before tsc's imports. */
export function labelOf(node: Node, otherwise = "the argument"): string {
  return plainText(node)?.replace(/^(?:\w+_\d+|import_\w+|exports)\./, "") ?? otherwise;
}
