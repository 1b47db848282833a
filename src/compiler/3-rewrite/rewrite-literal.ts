// An object of methods is a region of its refinement, which exists only once the object does:
//
//   ({ 0: trim } = own(parent, "trim", refinement(String, { … }))).refinement
//
// Where the object takes a detour, the runtime finds out which refinement has its functions:
//
//   const base = link(({ 0: trim } = linkable(parent, "trim")), { … });
//   adopt(refinement(String, { ...base }))
import type { ObjectExpression } from "@babel/types";
import { contains, eachChild, isFunction, unwrap, walk, type Node } from "../1-parse/ast.js";
import type { OwnRegion } from "../2-analyse/plan.js";
import { scopeAt, type Context, type Output, type Visit } from "./output.js";
import type { Region } from "./region.js";

export function rewriteMethods(
  object: ObjectExpression,
  own: OwnRegion,
  context: Context,
  output: Output,
  visit: Visit,
): void {
  const region = output.newRegion(object, own, context.region);
  output.afterwards.push(() => {
    // An object whose methods do not call each other stays as it is.
    if (!region.isUsed) return;
    if (own.isDirect) writeDirect(object, own.definitions, region, context, output);
    else writeLinked(object, own, region, context, output);
  });
  const inner = { ...context, region, isQuoted: false };
  object.properties.forEach((member, index) => {
    if (!output.plan.shaking?.dropped.has(member)) return visit(member, inner);
    output.edits.replace(member.start!, object.properties[index + 1]?.start ?? object.end! - 1, "");
  });
}

function writeDirect(
  object: ObjectExpression,
  calls: readonly Node[],
  region: Region,
  context: Context,
  output: Output,
): void {
  const { edits } = output;
  const isInline = contains(calls[0], object);
  const parent = scopeAt(context);
  // A constant can be given to several targets, and each adds to the one before.
  const before = isInline ? parent : region.scope(false);
  const assign = (scope: string): string =>
    `${region.pattern()} = ${output.helper("own")}(${scope}, ${region.text()}, `;
  const last = output.lastArgument(region);

  declareVariables(region, isInline ? calls[0] : undefined, context, output);
  for (const call of calls) {
    edits.open(call.start!, `${output.guardAt(call.start!)}(${assign(before)}`);
    edits.close(call.end!, `${last}).refinement`);
  }
  // Until then its methods have the refinements around them.
  if (!isInline || !object.properties.every(isPlainMethod)) {
    edits.open(object.start!, `(${assign(parent)}void 0${last}, `);
    edits.close(object.end!, ")");
  }
}

function writeLinked(
  object: ObjectExpression,
  { definitions, isGuess }: OwnRegion,
  region: Region,
  context: Context,
  output: Output,
): void {
  const { edits } = output;
  const latest = `${region.id}latest`;
  if (!isGuess) output.topVariables.add(latest);
  declareVariables(region, object, context, output);
  const linkable = `${output.helper("linkable")}(${scopeAt(context)}, ${region.text()}${output.lastArgument(region)}`;
  edits.open(
    object.start!,
    `${output.helper("link")}(${isGuess ? "" : `${latest} = `}${region.pattern()} = ${linkable}, `,
  );
  edits.close(object.end!, ")");

  for (const call of definitions) {
    if (!output.adopted.has(call)) {
      const rest: string[] = [];
      output.adopted.set(call, rest);
      edits.open(call.start!, `${output.guardAt(call.start!)}${output.helper("adopt")}(`);
      edits.close(call.end!, () => `${rest.join("")})`);
    }
    if (!isGuess) output.adopted.get(call)!.push(`, ${latest}`);
  }
}

/** `user` is an expression that holds every use of them, if there is one. */
function declareVariables(
  region: Region,
  user: Node | undefined,
  context: Context,
  output: Output,
): void {
  const variables = region.entries().map(([, variable]) => variable);
  // A function gives each evaluation its own variables, but cannot hold an `await` or a `yield`.
  if (!context.locals && user && !suspends(user)) {
    output.edits.open(user.start!, `${output.guardAt(user.start!)}((${variables.join(", ")}) => `);
    output.edits.close(user.end!, ")()");
  } else for (const variable of variables) (context.locals ?? context.temporaries).add(variable);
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
