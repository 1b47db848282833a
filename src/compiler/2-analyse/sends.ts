import {
  isFunction,
  nameOf,
  staticName,
  unwrap,
  walk,
  type Member,
  type Node,
} from "../1-parse/ast.js";
import { bindingOf, callerOf, constantOf, type Path, type Scope } from "../1-parse/scopes.js";
import { SENDERS } from "./features.js";

/** The names that a call of `toProc`, `pick` or their like may send. */
export interface Send {
  readonly names: readonly string[];
  /** Whether it may send others, which are known only at run time. */
  readonly isOpen: boolean;
}

/** These take the name as their first argument or in all of them. The rest are called on it. */
const TAKE_NAMES = /^(pick|transformWith|transformInPlace|indexBy|splat|boundMethod)$/;

const NOTHING: Send = { names: [], isOpen: false };

export function sendOf(member: Path): Send | undefined {
  const method = nameOf(member.node as Member);
  const call = method !== undefined && SENDERS.has(method) && callerOf(member);
  if (!call) return undefined;
  if (!("arguments" in call)) return { names: [], isOpen: true };
  const { object } = member.node as Member;
  if (!TAKE_NAMES.test(method) && isSurelyNoName(unwrap(object), member.scope)) return NOTHING;
  const sources = TAKE_NAMES.test(method)
    ? call.arguments.slice(0, method === "pick" ? undefined : 1)
    : [object];

  const names: string[] = [];
  let isOpen = false;
  for (const source of sources) {
    walk<Node>(source, (wrapped, add) => {
      const node = unwrap(wrapped);
      const name = staticName(node, true);
      if (name !== undefined) names.push(name);
      else if (node.type === "ArrayExpression") node.elements.forEach((one) => one && add(one));
      else if (node.type === "ConditionalExpression")
        [node.consequent, node.alternate].forEach(add);
      else if (node.type === "ObjectExpression") node.properties.forEach(add);
      else if (node.type === "ObjectProperty") {
        // A key of a transform's spec is not sent.
        const key = staticName(node.key, node.computed);
        if (method === "pick" && key === undefined) isOpen = true;
        else if (method === "pick") names.push(key!);
        add(node.value);
      } else isOpen ||= !isSurelyFunction(node, member.scope);
    });
  }
  // A sender that is sent is given names of its own.
  return { names, isOpen: isOpen || names.some((name) => SENDERS.has(name)) };
}

/** Such as the array in `[1, 2].with(0, 3)`, which is the native method. */
function isSurelyNoName(node: Node, scope: Scope): boolean {
  const binding = node.type === "Identifier" && bindingOf(node.name, scope);
  return /^(?:Array|Object|New)Expression$/.test(((binding && constantOf(binding)) || node).type);
}

function isSurelyFunction(node: Node, scope: Scope): boolean {
  // A getter's value is what it returns.
  if (node.type === "ObjectMethod") return node.kind === "method";
  if (node.type !== "Identifier") return isFunction(node);
  const binding = bindingOf(node.name, scope);
  if (!binding) return /^(String|Number|Boolean|BigInt)$/.test(node.name);
  const source = constantOf(binding);
  return !!source && isFunction(source);
}
