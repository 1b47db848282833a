import type { Function as FunctionNode } from "@babel/types";
import type { Node } from "../1-parse/ast.js";
import type { Context, Output } from "./output.js";

/** What goes around the last `using` of a component's script, to leave its scope for the templates. */
export function sharing(call: Node, output: Output): [before: string, after: string] {
  const { component } = output.plan;
  if (component?.last !== call || !component.isShared) return ["", ""];
  const { instance } = component.framework;
  const owner = instance ? `${output.import(instance.specifier, instance.getter)}()` : "void 0";
  return [`${output.helper("share")}("${component.id}", ${owner}, `, ")"];
}

/** Gives a template that is not written below the script's `using` the refinements all the same. */
export function contextForTemplate(node: FunctionNode, context: Context, output: Output): Context {
  const { component } = output.plan;
  if (component?.beside.has(node))
    return { ...context, region: output.regions.get(component.last!) };
  const [first] = node.body.type === "BlockStatement" ? node.body.body : [];
  if (!component?.outside.has(node) || !first) return context;

  const region = output.newRegion(node, component, undefined);
  let declaration = "";
  output.edits.open(first.start!, () => declaration);
  output.afterwards.push(() => {
    if (!region.isUsed) return;
    const owner = component.framework.instance?.inTemplate ?? "void 0";
    const scope = `${output.helper("shared")}("${component.id}", ${owner})`;
    declaration = `const ${region.pattern()} = ${output.helper("open")}(${scope}, ${region.text()}, []${output.lastArgument(region)}; `;
  });
  return { ...context, region };
}
