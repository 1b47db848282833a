// What this compiler has written, in any release, as it comes back in a published package.
import { isCall, isMember, nameOf, unwrap, type Call, type Node } from "../1-parse/ast.js";
import type { Scope } from "../1-parse/scopes.js";
import { returnedBy } from "./exports.js";
import { nameIn, PACKAGE, RUNTIME } from "./imports.js";

/** The expression of the source that generated code stands around. */
export function unwrapGenerated(node: Node, scope: Scope): Node | undefined {
  if (isMember(node) && nameOf(node) === "refinement") {
    const object = unwrap(node.object);
    // Where patterns have been compiled away, the result is held in a variable.
    const steps = object.type === "SequenceExpression" ? object.expressions : [object];
    const calls = steps.map((step) => (step.type === "AssignmentExpression" ? step.right : step));
    const own = calls.filter(isCall).filter((call) => helperOf(call, scope) === "own");
    return own.at(-1)?.arguments[2];
  }
  if (!isCall(node)) return undefined;
  const helper = helperOf(node, scope);
  if (helper === "adopt") return node.arguments[0];
  if (helper === "link") return node.arguments[1];
  // Version 0.1 wrote `((…) => literal(…)(refinement, target, methods))()`.
  const returned = node.arguments.length === 0 ? returnedBy(node.callee) : undefined;
  return returned && isReleasedLiteral(returned, scope) ? returned : undefined;
}

/** The target and the methods, if this call makes a refinement. */
export function argumentsOfRefinement(call: Call, scope: Scope): readonly Node[] | undefined {
  if (isReleasedLiteral(call, scope)) return call.arguments.slice(1);
  return nameIn(PACKAGE, call.callee, scope) === "refinement" ? call.arguments : undefined;
}

function isReleasedLiteral(node: Node, scope: Scope): boolean {
  return isCall(node) && isCall(node.callee) && helperOf(node.callee, scope) === "literal";
}

function helperOf({ callee }: Call, scope: Scope): string | undefined {
  return nameIn(RUNTIME, callee, scope);
}
