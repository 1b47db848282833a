// Which object literals of a file may end up as a refinement's methods. Unlike the evaluator this
// need not be sure: the runtime links a literal only to a refinement that has its functions.
import type { ObjectExpression } from "@babel/types";
import {
  isCall,
  isFunction,
  isMember,
  membersNamed,
  nameOf,
  unwrap,
  walk,
  type Member,
  type Node,
} from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { bindingOf, isWritten, outermost, type Binding, type Scope } from "../1-parse/scopes.js";
import { isExports, propertiesOf } from "./exports.js";
import { branchesOf, resultsOf } from "./results.js";

/** An expression, and the keys that are taken from it. "()" stands for a call. */
type Flow = readonly [node: Node, scope: Scope, keys: readonly string[]];

const CALL = "()";
/** Only recursion makes a longer way. */
const KEYS_LIMIT = 8;

export function literalsFlowingTo(start: Node, scope: Scope, parsed: Parsed): ObjectExpression[] {
  const literals: ObjectExpression[] = [];
  const seen = new Map<Node, Set<string>>();
  walk<Flow>([start, scope, []], ([wrapped, scope, keys], add) => {
    const node = unwrap(wrapped);
    const ways = seen.get(node) ?? new Set<string>();
    if (ways.has(keys.join()) || keys.length > KEYS_LIMIT) return;
    seen.set(node, ways.add(keys.join()));
    const follow = (next: Node, nextKeys = keys): void => add([next, scope, nextKeys]);

    if (node.type === "ObjectExpression") {
      if (keys.length === 0) literals.push(node);
      for (const [key, value] of propertiesOf(node)) {
        if (value.type === "SpreadElement") follow(value.argument);
        else if (key !== undefined && key === keys[0]) follow(value, keys.slice(1));
      }
    } else if (node.type === "Identifier") {
      const binding = bindingOf(node.name, scope);
      if (binding) for (const flow of sourcesOf(binding, keys)) add(flow);
    } else if (isMember(node)) {
      const name = nameOf(node);
      if (name !== undefined && isExports(node.object)) {
        for (const flow of assignedToExport(name, keys, parsed)) add(flow);
      } else if (name !== undefined) follow(node.object, [name, ...keys]);
    } else if (isCall(node)) {
      follow(node.callee, [CALL, ...keys]);
      for (const argument of node.arguments) follow(argument);
    } else if (isFunction(node)) {
      if (keys[0] !== CALL) return;
      for (const result of resultsOf(node.body))
        add([result, parsed.scopes.get(result) ?? scope, keys.slice(1)]);
    } else for (const operand of operandsOf(node)) follow(operand);
  });
  return literals;
}

/** Each literal with a method that uses one of the literal's own names on `this`. */
export function literalsWithSiblings({ members }: Parsed): ObjectExpression[] {
  const literals = new Set<ObjectExpression>();
  for (const path of members) {
    const member = path.node as Member;
    if (unwrap(member.object).type !== "ThisExpression") continue;
    let method = path.parent;
    while (method && (!isFunction(method.node) || method.node.type === "ArrowFunctionExpression"))
      method = method.parent;
    const holder = method?.key === "value" ? method.parent!.parent : method?.parent;
    if (
      holder?.node.type === "ObjectExpression" &&
      membersNamed(holder.node, nameOf(member)!).length > 0
    )
      literals.add(holder.node);
  }
  return [...literals];
}

function sourcesOf(binding: Binding, keys: readonly string[]): Flow[] {
  const { init, property, deeper = [], declaration, references } = binding;
  const flows = references.filter(isWritten).flatMap((reference): Flow[] => {
    const { node } = outermost(reference).parent!;
    return node.type === "AssignmentExpression" ? [[node.right, reference.scope, keys]] : [];
  });
  const source = init ?? declaration;
  const taken = property ? [property, ...deeper] : [];
  return source ? [...flows, [source.node, source.scope, [...taken, ...keys]]] : flows;
}

/** tsc makes `exports.name` of an exported constant, also where its own file uses it. */
function assignedToExport(name: string, keys: readonly string[], { globals }: Parsed): Flow[] {
  return (globals.get("exports") ?? []).flatMap(({ parent, scope }): Flow[] => {
    const { node } = parent!.parent!;
    const isIt =
      node.type === "AssignmentExpression" && isMember(node.left) && nameOf(node.left) === name;
    return isIt ? [[node.right, scope, keys]] : [];
  });
}

function operandsOf(node: Node): Node[] {
  switch (node.type) {
    case "SequenceExpression":
      return node.expressions.slice(-1);
    case "AssignmentExpression":
      return [node.right];
    case "AwaitExpression":
    case "SpreadElement":
      return [node.argument];
    default:
      return branchesOf(node);
  }
}
