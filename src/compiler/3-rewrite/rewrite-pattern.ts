// A pattern reads its members by itself, so the value is swapped for one that has the getters:
//
//   const { last } = list   →   const { last } = destructured(scope, list, "last")
import type { AssignmentExpression, VariableDeclarator } from "@babel/types";
import { eachChild } from "../1-parse/ast.js";
import { keysOf } from "../2-analyse/patterns.js";
import { labelOf } from "../2-analyse/plain-name.js";
import { quote } from "./lookups.js";
import { scopeAt, type Context, type Output, type Visit } from "./output.js";
import { mask, maskCallee, quoting } from "./quoting.js";

/** Returns whether the node takes a refined getter from a value, and has been rewritten. */
export function rewriteDestructuring(
  node: VariableDeclarator | AssignmentExpression,
  context: Context,
  output: Output,
  visit: Visit,
): boolean {
  const [pattern, value] = "id" in node ? [node.id, node.init] : [node.left, node.right];
  if (pattern.type !== "ObjectPattern" || !value || output.plan.untouched.has(pattern))
    return false;
  const names = keysOf(pattern).flatMap(([name]) => (context.region?.forAccess(name) ? name : []));
  if (names.length === 0) return false;

  const { edits } = output;
  if (node.type === "AssignmentExpression") {
    const [before, after] = context.isQuoted ? maskCallee("value") : ["", ""];
    edits.open(node.start!, `${output.guardAt(node.start!)}${before}${output.helper("assigned")}(`);
    edits.close(node.end!, `)${after}`);
  }
  const [before, after] = mask(labelOf(value, "value"));
  edits.open(value.start!, `${before}${output.helper("destructured")}(${scopeAt(context)}, `);
  edits.close(value.end!, `, ${names.map(quote).join(", ")})${after}`);

  const inner = quoting(context, false);
  eachChild(pattern, (child) => visit(child, inner));
  visit(value, inner);
  return true;
}
