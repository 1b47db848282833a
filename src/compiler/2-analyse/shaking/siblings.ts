// What rewrite-literal.ts has put around methods that call each other, here or in a package's build.
import type { ObjectExpression } from "@babel/types";
import { isCall, isMember, nameOf, staticName, unwrap } from "../../1-parse/ast.js";
import type { Call, Node } from "../../1-parse/ast.js";
import { bindingOf, type Binding, type Scope } from "../../1-parse/scopes.js";
import { nameIn, PACKAGE, RUNTIME } from "../imports.js";

/** The region of an object of methods. */
export interface Siblings {
  /** The scope around it. */
  readonly parent: Node;
  /** Each with its key in the runtime's region and, for a slot, the word that it stands for. */
  readonly variables: readonly { binding: Binding; key: string; word: string | undefined }[];
}

interface MadeCall {
  readonly call: Call;
  readonly siblings?: Siblings;
  readonly isAdopted?: boolean;
}

/** Gives `undefined` for a form that another tool has changed too much. */
export function unwrapCall(wrapped: Node, scope: Scope): MadeCall | undefined {
  const node = unwrap(wrapped);
  if (isMember(node) && nameOf(node) === "refinement") {
    const opened = regionIn(node.object, "own", scope);
    const inner = opened && unwrapCall(opened.call.arguments[2], scope);
    return inner && !inner.siblings ? { ...inner, siblings: opened.siblings } : undefined;
  }
  if (!isCall(node)) return undefined;
  if (nameIn(PACKAGE, node.callee, scope) === "refinement") return { call: node };
  const inner = isHelper(node, "adopt", scope) && unwrapCall(node.arguments[0], scope);
  return inner ? { ...inner, isAdopted: true } : undefined;
}

export function unwrapObject(
  wrapped: Node,
  scope: Scope,
): { object: ObjectExpression; siblings?: Siblings } | undefined {
  const node = unwrap(wrapped);
  if (node.type === "ObjectExpression") return { object: node };
  const isLinked = isCall(node) && isHelper(node, "link", scope);
  const steps = isLinked
    ? node.arguments
    : node.type === "SequenceExpression"
      ? node.expressions
      : [];
  if (steps.length !== 2) return undefined;
  const object = unwrap(steps[1]);
  const opened = regionIn(steps[0], isLinked ? "linkable" : "own", scope);
  return opened && object.type === "ObjectExpression"
    ? { object, siblings: opened.siblings }
    : undefined;
}

/** `{ 0: trim } = own(parent, "trim", …)`, which may be assigned to one more variable. */
function regionIn(
  wrapped: Node,
  helper: string,
  scope: Scope,
): { call: Call; siblings: Siblings } | undefined {
  const node = unwrap(wrapped);
  if (node.type !== "AssignmentExpression") return undefined;
  if (node.left.type === "Identifier") return regionIn(node.right, helper, scope);
  const call = unwrap(node.right);
  if (node.left.type !== "ObjectPattern" || !isCall(call) || !isHelper(call, helper, scope))
    return undefined;
  const [parent, names] = call.arguments;
  const words = staticName(names, true)?.split(" ");
  const variables = node.left.properties.flatMap((property) => {
    if (property.type !== "ObjectProperty" || property.value.type !== "Identifier") return [];
    const key = staticName(property.key, property.computed)!;
    const binding = bindingOf(property.value.name, scope);
    return binding ? [{ binding, key, word: words?.[Number(key)] }] : [];
  });
  const isWhole = words && variables.length === node.left.properties.length;
  return isWhole ? { call, siblings: { parent, variables } } : undefined;
}

function isHelper({ callee }: Call, name: string, scope: Scope): boolean {
  return nameIn(RUNTIME, callee, scope) === name;
}
