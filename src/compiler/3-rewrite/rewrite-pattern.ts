// A pattern reads its members by itself, so the value is swapped for one that has the getters:
//
//   const { last } = list   →   const { last } = destructured(scope, list, "last")
import type {
  AssignmentExpression,
  JSXMemberExpression,
  ObjectPattern,
  VariableDeclarator,
} from "@babel/types";
import { eachChild } from "../1-parse/ast.js";
import { keysOf, mayMeanGetter } from "../2-analyse/patterns.js";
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

/** For a pattern with no value written beside it: a parameter, a loop's, or one inside another. */
export function warnOfPattern(pattern: ObjectPattern, { region }: Context, output: Output): void {
  const { parsed, untouched } = output.plan;
  if (!region || untouched.get(pattern)?.isSetting) return;
  const isRefined = (name: string): boolean => !!region.forName(name);
  for (const [name, key] of keysOf(pattern)) {
    const getter = region.getterNamed(name);
    if (!getter || !mayMeanGetter(pattern, getter, isRefined, parsed)) continue;
    output.warn(
      key,
      `This pattern does not see the refined getter "${name}". If the getter is meant, give the ` +
        `value a name, and then write value.${name} or const { ${name} } = value.`,
    );
  }
}

export function warnOfTag(
  { property }: JSXMemberExpression,
  { region }: Context,
  output: Output,
): void {
  if (!region?.forAccess(property.name)) return;
  output.warn(
    property,
    `A JSX tag does not see the refined getter "${property.name}". If the getter is meant, read it ` +
      "into a constant with a capital letter, and use that as the tag.",
  );
}
