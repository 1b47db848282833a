import type { CallExpression } from "@babel/types";
import { eachChild, isFunction, walk, type Node } from "../1-parse/ast.js";
import { enclosing, type Context, type Output, type Visit } from "./output.js";
import { Region } from "./region.js";

/** Makes the literal in `refinement(target, { … })` a region of that refinement. */
export function rewriteLiteral(
  call: CallExpression,
  context: Context,
  output: Output,
  visit: Visit,
): void {
  const { edits } = output;
  const [target, methods, ...others] = call.arguments;
  const region = new Region(output.prefix + ++output.regionCount);
  const parent = enclosing(context);
  const separator = output.separatorAt(call.start!);
  const given = `${output.prefix}region`;

  output.afterwards.push(() => {
    // A literal with no method call in it stays as it is.
    if (region.uses === 0) return;
    output.regions.push(region);
    // A function around the call gives each evaluation its own variables. It cannot hold an
    // `await` or a `yield`, and then they are those of the function that is there.
    if (suspends(call)) context.temporaries!.add(region.variables());
    else {
      edits.open(call.start!, `${separator}((${region.variables()}) => `);
      edits.close(call.end!, ")()");
    }
    const open = `(${given}) => ${region.assignments(given)}`;
    edits.open(call.start!, `${output.helper("literal")}(${parent}, ${region.lister}, ${open})(`);
    edits.replace(call.callee.end!, target.start!, ", ");
  });

  for (const node of [target, ...others]) visit(node, context);
  visit(methods, { ...context, region, mayRunEarly: false });
}

function suspends(call: Node): boolean {
  let found = false;
  walk(call, (node, add) => {
    found ||= node.type === "AwaitExpression" || node.type === "YieldExpression";
    if (!isFunction(node)) eachChild(node, add);
    else if ("key" in node) add(node.key);
  });
  return found;
}
