// Keys in brackets that the file itself gives one text: a constant, or a member of one or of an enum.
import type { ObjectPattern } from "@babel/types";
import { isMember, nameOf, staticName, unwrap, type Member, type Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { bindingOf, callerOf, constantOf, type Binding, type Scope } from "../1-parse/scopes.js";
import { propertiesOf } from "./exports.js";

/** The text of `key` in each `list[key]` that is not called, and in each `{ [key]: value }`. */
export function constantKeysIn({ members, patterns }: Parsed): Map<Node, string> {
  const keys = new Map<Node, string>();
  function add(key: Node, scope: Scope): void {
    const value = constantBehind(unwrap(key), scope);
    const text = value && staticName(value, true);
    if (text !== undefined) keys.set(key, text);
  }
  for (const path of members) {
    const { computed, property } = path.node as Member;
    if (computed && !callerOf(path)) add(property, path.scope);
  }
  for (const { node, scope } of patterns) {
    for (const one of (node as ObjectPattern).properties)
      if (one.type === "ObjectProperty" && one.computed) add(one.key, scope);
  }
  return keys;
}

function constantBehind(key: Node, scope: Scope): Node | undefined {
  const holder = isMember(key) ? unwrap(key.object) : key;
  const binding = holder.type === "Identifier" ? bindingOf(holder.name, scope) : undefined;
  if (!binding) return undefined;
  return isMember(key) ? memberOf(binding, nameOf(key)) : constantOf(binding);
}

function memberOf(binding: Binding, name: string | undefined): Node | undefined {
  const object = constantOf(binding);
  if (object?.type === "ObjectExpression")
    return propertiesOf(object).find(([key]) => name !== undefined && key === name)?.[1];
  const members = (binding.declarations ?? []).flatMap((one) =>
    one.type === "TSEnumDeclaration" ? one.members : [],
  );
  return members.find(({ id }) => staticName(id, false) === name)?.initializer ?? undefined;
}
