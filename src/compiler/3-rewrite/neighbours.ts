// Generated code starts with a parenthesis, which can change how the code before it is parsed.
import { unspread, unwrap, type Node } from "../1-parse/ast.js";
import type { Output } from "./output.js";

/** Makes ready for generated code at the start of this node's operand. */
export function guardNeighbours(node: Node, output: Output): void {
  const call = (): string => `${output.helper("same")}(`;
  // TypeScript would take `a < b, c > (…)` for a call with type arguments.
  if (node.type === "BinaryExpression" && /^>+$/.test(node.operator))
    encloseIfRewritten(node.right, call, output);
  // swc would take `a ? (…) : b => c` for an arrow function that returns a `b`.
  if (node.type === "ConditionalExpression" && node.alternate.type === "ArrowFunctionExpression")
    encloseIfRewritten(lastOperandOf(node.consequent), call, output);
  // Terser drops the parentheses of `#name in (a, b)`.
  if (node.type === "BinaryExpression" && node.left.type === "PrivateName")
    encloseIfRewritten(unwrap(node.right), call, output);
  // V8 refuses `f({ a: 1 }.a, [b] = c)`, and generated code can put a literal among the arguments.
  if ("arguments" in node && node.arguments.some(isDestructuring)) {
    for (const assignment of node.arguments.filter(isDestructuring).map(unspread).map(unwrap)) {
      // The imports are written before it is known whether this one is needed.
      const opening = call();
      enclose(assignment, () => (output.edits.hasChangedAfter(node.start!) ? opening : ""), output);
    }
  }
  // A decorator is a path of names, or wholly in parentheses.
  if (node.type === "Decorator") encloseIfRewritten(node.expression, () => "(", output);
}

/** The last place in the expression at which an arrow function could start. */
function lastOperandOf(node: Node): Node {
  if (node.type === "AssignmentExpression") return lastOperandOf(node.right);
  if (node.type === "ConditionalExpression") return lastOperandOf(node.alternate);
  return node.type === "YieldExpression" && node.argument ? lastOperandOf(node.argument) : node;
}

function isDestructuring(argument: Node): boolean {
  const node = unwrap(unspread(argument));
  return node.type === "AssignmentExpression" && node.left.type.endsWith("Pattern");
}

function encloseIfRewritten(node: Node, opening: () => string, output: Output): void {
  let text = "";
  enclose(node, () => text, output);
  output.guards.set(node.start!, () => {
    text = opening();
    return "";
  });
}

/** Closes the parenthesis that `opening` gives, if it gives one. */
function enclose({ start, end }: Node, opening: () => string, { edits }: Output): void {
  let text = "";
  edits.open(start!, () => (text = opening()));
  edits.close(end!, () => text && ")");
}
