// The expressions that give another one its value.
import type { ReturnStatement } from "@babel/types";
import { eachChild, isFunction, walk, type Node } from "../1-parse/ast.js";

/** What a function with this body may return. */
export function resultsOf(body: Node): Node[] {
  if (body.type !== "BlockStatement") return [body];
  return returnsIn(body).flatMap(({ argument }) => argument ?? []);
}

/** Whether it has one way out, and so always returns the same expression. */
export function hasOneResult(body: Node): boolean {
  if (body.type !== "BlockStatement") return true;
  const [first, ...others] = returnsIn(body);
  return !!first?.argument && others.length === 0 && body.body.includes(first);
}

function returnsIn(body: Node): ReturnStatement[] {
  const statements: ReturnStatement[] = [];
  walk<Node>(body, (node, add) => {
    if (node.type === "ReturnStatement") statements.push(node);
    else if (!isFunction(node)) eachChild(node, add);
  });
  return statements;
}

/** The expressions between which `a ? b : c` or `a ?? b` chooses. */
export function branchesOf(node: Node): Node[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  return node.type === "LogicalExpression" ? [node.left, node.right] : [];
}
