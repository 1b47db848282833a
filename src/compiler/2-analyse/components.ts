import { contains, eachChild, isFunction, staticName, walk, type Node } from "../1-parse/ast.js";
import type { Path } from "../1-parse/scopes.js";
import type { Component, Framework, Names } from "./plan.js";
import type { CallPath } from "./recognise.js";

function startsWith(parameter: RegExp, node: Node): boolean {
  return (
    isFunction(node) &&
    node.params.length > 0 &&
    parameter.test(staticName(node.params[0], false) ?? "")
  );
}

/** The statements that were at the top of the component's script. */
export function scriptUsings(
  usings: readonly CallPath[],
  { scriptParameter }: Framework,
): CallPath[] {
  return usings.filter((call) => {
    const owner = blockOf(call).parent?.node;
    return !owner || startsWith(scriptParameter, owner);
  });
}

function blockOf(call: Path): Path {
  return call.parent!.parent!;
}

export function analyseComponent(
  program: Node,
  last: CallPath | undefined,
  names: Names,
  { id, framework }: Pick<Component, "id" | "framework">,
): Component {
  const [beside, outside] = [new Set<Node>(), new Set<Node>()];
  const block = last && blockOf(last).node;
  let hasTemplateBelow = false;
  walk(program, (node, add) => {
    if (!startsWith(framework.templateParameter, node) || (last && contains(node, last.node))) {
      eachChild(node, add);
    } else if (!block || !contains(block, node)) outside.add(node);
    else if (node.start! > last!.node.start!) hasTemplateBelow = true;
    else beside.add(node);
  });
  // With an instance, the template may be in another module.
  const isShared = outside.size > 0 || (!hasTemplateBelow && !!framework.instance);
  return { ...names, id, framework, last: last?.node, beside, outside, isShared };
}
