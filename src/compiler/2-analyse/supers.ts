import { isFunction, type Member, type Node } from "../1-parse/ast.js";
import { bindingOf, type Path } from "../1-parse/scopes.js";
import type { Home } from "./plan.js";

export function supersIn(members: readonly Path[]): Map<Node, Home> {
  const supers = members.filter(({ node }) => (node as Member).object.type === "Super");
  return new Map(supers.map((path) => [path.node, homeOf(path)]));
}

function homeOf(member: Path): Home {
  let path = member;
  while (!givesHome(path.parent!.node, path.key)) path = path.parent!;
  const { node: element, parent } = path.parent!;
  const { node, scope } = parent!.node.type === "ClassBody" ? parent!.parent! : parent!;
  // A decorator may put another class in its place, and under its name.
  if ("decorators" in node && node.decorators?.length) return { node, text: undefined };
  const isStatic = element.type === "StaticBlock" || ("static" in element && element.static);
  if (isStatic && !isFunction(element)) return { node, text: "this" };
  // If one of these names its class, TypeScript swaps that name for a variable that it sets too late.
  if (!isStatic && element.type.startsWith("ClassPrivate")) return { node, text: undefined };

  const id = "id" in node && node.id?.type === "Identifier" ? node.id : undefined;
  const binding = id && bindingOf(id.name, member.scope);
  const isOwnName =
    !!binding &&
    (node.type === "ClassExpression" ? binding.id === id : binding === bindingOf(id.name, scope));
  return { node, text: isOwnName ? id.name + (isStatic ? "" : ".prototype") : undefined };
}

/** A key or a decorator belongs to the code around the class. */
function givesHome(node: Node, key: string): boolean {
  if (key === "key" || key === "decorators") return false;
  return isFunction(node)
    ? node.type.endsWith("Method")
    : /^(?:StaticBlock|Class\w*Property)$/.test(node.type);
}
