// An object of methods is a region of its refinement, which exists only once the object does:
//
//   ({ 0: trim } = own(parent, "trim", refinement(String, { … }))).refinement
import type { ObjectExpression } from "@babel/types";
import { contains, eachChild, isFunction, unwrap, walk, type Node } from "../1-parse/ast.js";
import type { OwnRegion } from "../2-analyse/plan.js";
import { scopeAt, type Context, type Output, type Visit } from "./output.js";

export function rewriteMethods(
  object: ObjectExpression,
  own: OwnRegion,
  context: Context,
  output: Output,
  visit: Visit,
): void {
  const region = output.newRegion(object, own, context.region);
  const { edits } = output;

  output.afterwards.push(() => {
    // An object whose methods do not call each other stays as it is.
    if (!region.isUsed) return;
    const [first] = own.definitions;
    const isInline = contains(first, object);
    const parent = scopeAt(context);
    // A constant can be given to several targets, and each adds to the one before.
    const before = isInline ? parent : region.scope(false);
    const assign = (scope: string): string =>
      `${region.pattern()} = ${output.helper("own")}(${scope}, ${region.text()}, `;
    const last = output.lastArgument(region);
    const variables = region.entries().map(([, variable]) => variable);

    // A function gives each evaluation its own variables, but cannot hold an `await` or a `yield`.
    if (!context.locals && isInline && !suspends(first)) {
      edits.open(first.start!, `${output.separatorAt(first.start!)}((${variables.join(", ")}) => `);
      edits.close(first.end!, ")()");
    } else for (const variable of variables) (context.locals ?? context.temporaries).add(variable);

    for (const call of own.definitions) {
      edits.open(call.start!, `${output.separatorAt(call.start!)}(${assign(before)}`);
      edits.close(call.end!, `${last}).refinement`);
    }
    // Until then its methods have the refinements around them.
    if (!isInline || !object.properties.every(isPlainMethod)) {
      edits.open(object.start!, `(${assign(parent)}void 0${last}, `);
      edits.close(object.end!, ")");
    }
  });
  eachChild(object, (child) => visit(child, { ...context, region }));
}

/** Whether no code of it runs while the object is made. */
function isPlainMethod(property: ObjectExpression["properties"][number]): boolean {
  if (property.type === "SpreadElement" || property.computed) return false;
  return property.type === "ObjectMethod" || isFunction(unwrap(property.value));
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
