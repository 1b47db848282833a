// Where a method uses another name of its refinement.
import type { ObjectPattern } from "@babel/types";
import { contains, isMember, nameOf, unwrap, type Member, type Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { bindingOf, callerOf, type Scope } from "../1-parse/scopes.js";
import { isNative } from "./natives.js";
import { keysOf } from "./patterns.js";
import type { Name } from "./value.js";

export interface SiblingUse {
  readonly name: string;
  readonly node: Node;
}

interface Use extends SiblingUse {
  readonly object: Node;
  readonly scope: Scope;
  readonly isCall: boolean;
}

/** The uses of these names within `holder`: on `this`, on a parameter, or on what those give. */
export function siblingUsesIn(holder: Node, names: readonly Name[], parsed: Parsed): SiblingUse[] {
  const uses = usesByName(parsed);
  return names.flatMap(({ name, isAccessor, builtIn }) =>
    (uses.get(name) ?? []).filter(({ node, object, scope, isCall }) => {
      if (!contains(holder, node) || !(isAccessor || isCall)) return false;
      const subject = subjectOf(object, scope, holder);
      // A function of a list that calls `list.map` means the real one.
      return subject === "this" || (subject === "parameter" && !isNative(name, builtIn));
    }),
  );
}

function subjectOf(object: Node, start: Scope, holder: Node): "this" | "parameter" | undefined {
  let [node, scope] = [unwrap(object), start];
  for (const seen = new Set<Node>(); !seen.has(node);) {
    seen.add(node);
    if (node.type === "ThisExpression") return "this";
    if (isMember(node)) node = unwrap(node.object);
    else if ("callee" in node && node.type !== "NewExpression") node = unwrap(node.callee);
    else if (node.type === "Identifier") {
      const binding = bindingOf(node.name, scope);
      if (!binding || !contains(holder, binding.id)) break;
      if (binding.isParameter) return "parameter";
      if (binding.init) [node, scope] = [unwrap(binding.init.node), binding.init.scope];
    }
  }
  return undefined;
}

const known = new WeakMap<Parsed, Map<string, Use[]>>();

function usesByName(parsed: Parsed): Map<string, Use[]> {
  if (known.has(parsed)) return known.get(parsed)!;
  const uses = new Map<string, Use[]>();
  const add = (use: Use): unknown => uses.get(use.name)?.push(use) ?? uses.set(use.name, [use]);
  for (const path of parsed.members) {
    const member = path.node as Member;
    const [name, isCall] = [nameOf(member), !!callerOf(path)];
    if (name) add({ name, node: member, object: member.object, scope: path.scope, isCall });
  }
  for (const { node, parent, scope } of parsed.patterns) {
    const object = "init" in parent!.node && parent!.node.init;
    if (!object) continue;
    for (const [name] of keysOf(node as ObjectPattern))
      add({ name, node, object, scope, isCall: false });
  }
  known.set(parsed, uses);
  return uses;
}
