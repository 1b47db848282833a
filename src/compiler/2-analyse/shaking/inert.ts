// Expressions that do nothing but give a value, and which a bundle may therefore lack.
import type { ObjectExpression } from "@babel/types";
import { isCall, isFunction, isMember, nameOf, unwrap, type Node } from "../../1-parse/ast.js";
import { bindingOf, type Scope } from "../../1-parse/scopes.js";
import { nameIn, PACKAGE } from "../imports.js";

export function isInertMember(
  member: ObjectExpression["properties"][number],
  scope: Scope,
): boolean {
  // The evaluator gives no refinement where a spread would run a getter.
  if (member.type === "SpreadElement") return isInert(member.argument, scope);
  return member.type === "ObjectMethod" || isInert(member.value, scope);
}

export function isInert(wrapped: Node, scope: Scope): boolean {
  const node = unwrap(wrapped);
  if (isFunction(node)) return true;
  if (node.type === "Identifier") return node.name !== "undefined";
  if (isCall(node)) {
    const isOurs = /^(?:asMethod|statics)$/.test(nameIn(PACKAGE, node.callee, scope) ?? "");
    return isOurs && node.arguments.length === 1 && isInert(node.arguments[0], scope);
  }
  if (!isMember(node) || nameOf(node) === undefined) return false;
  // Any other object's member could be a getter.
  const object = unwrap(node.object);
  if (object.type !== "Identifier") return false;
  const binding = bindingOf(object.name, scope);
  return (
    nameOf(node) === "prototype" || (binding ? !!binding.isNamespace : BUILT_INS.test(object.name))
  );
}

const BUILT_INS = /^(?:Array|Date|Intl|JSON|Math|Number|Object|Reflect|String)$/;
