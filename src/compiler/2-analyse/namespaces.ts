import { nameOf, unwrap, type Member, type Node } from "../1-parse/ast.js";
import { bindingOf, type Path } from "../1-parse/scopes.js";
import type { Evaluator } from "./evaluate.js";
import type { Module } from "./modules.js";
import type { Name } from "./value.js";

/** The members of namespace imports that have a refined name, and are sure to be the module's own. */
export function untouchedIn(root: Module, names: readonly Name[], evaluator: Evaluator): Set<Node> {
  const refined = new Set(names.map(({ name }) => name));
  const isUntouched = ({ node, scope }: Path): boolean => {
    const name = nameOf(node as Member)!;
    const object = unwrap((node as Member).object);
    const binding =
      refined.has(name) && object.type === "Identifier" && bindingOf(object.name, scope);
    if (!binding || !binding.isNamespace) return false;
    const reaches = names.filter((one) => one.name === name).map(({ namespaces }) => namespaces);
    if (reaches.includes("any")) return false;
    return !reaches.includes("lacking") || evaluator.exports(binding.module!, name, root);
  };
  return new Set(root.parsed.members.filter(isUntouched).map(({ node }) => node));
}
