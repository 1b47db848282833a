// A part is made from the methods as they are written, and from the target as it is afterwards.
// That is what `refinement` is given only if no code can change either in between.
import { contains, isCall, unspread, unwrap, walk, type Node } from "../../1-parse/ast.js";
import type { Parsed } from "../../1-parse/module.js";
import { bindingOf, isWritten, outermost, type Binding, type Scope } from "../../1-parse/scopes.js";
import { nameIn, PACKAGE } from "../imports.js";
import { unfrozen } from "../lists.js";
import type { Made } from "./definitions.js";
import { isInert, isInertMember } from "./inert.js";
import { isExported } from "./unused-members.js";
import { unwrapCall, unwrapObject } from "./siblings.js";

export function isSteadyTarget(target: Node, top: Scope): boolean {
  let isSteady = isInert(target, top);
  walk<Node>(target, (wrapped, add) => {
    const node = unwrap(wrapped);
    if (node.type === "Identifier")
      isSteady &&= !bindingOf(node.name, top)?.references.some(isWritten);
    else if (isCall(node)) node.arguments.forEach(add);
    else if ("object" in node) add(node.object);
  });
  return isSteady;
}

/** Whether the constant's object is still as it is written when `call` gets it. */
export function isUnchangedUntil(call: Node, binding: Binding, parsed: Parsed): boolean {
  const isOnlyCopied = binding.references.every((reference) => {
    const { node, parent, scope } = outermost(reference).parent!;
    if (node.type === "SpreadElement") return parent!.node.type === "ObjectExpression";
    return isCall(node) && nameIn(PACKAGE, node.callee, scope) === "refinement";
  });
  if (isOnlyCopied && !isExported(binding, parsed)) return true;

  const from = binding.init!.node.end!;
  const isBetween = ({ start, end }: Node): boolean => end! > from && start! < call.end!;
  return parsed.program.body.filter(isBetween).every((statement) => {
    const inner = ("declaration" in statement && statement.declaration) || statement;
    if (inner.type !== "VariableDeclaration")
      return (
        RUNS_NOTHING.test(inner.type) ||
        ("declare" in inner && inner.declare) ||
        isQuiet(inner, parsed.top)
      );
    return inner.declarations
      .filter(isBetween)
      .every(({ id, init }) => id.type === "Identifier" && (!init || isQuiet(init, parsed.top)));
  });
}

/** If not, it may have gained a name, which only the check on the whole refinement would find. */
export function isAsWritten({ node, value: { literals, isInline, module } }: Made): boolean {
  if (isInline) return true;
  const { parsed } = module;
  const own = literals.filter((one) => one.module === module && !contains(node, one.node));
  return [...parsed.top.bindings.values()].every(
    (binding) =>
      !own.some((one) => binding.init && contains(binding.init.node, one.node)) ||
      isUnchangedUntil(node, binding, parsed),
  );
}

const RUNS_NOTHING =
  /^(?:(?:Import|Export\w+|Function|TSInterface|TSTypeAlias)Declaration|EmptyStatement)$/;

function isQuiet(wrapped: Node, top: Scope): boolean {
  const node = unfrozen(unspread(wrapped));
  if (/^(?:String|Numeric|Boolean|Null|RegExp)Literal$/.test(node.type)) return true;
  if (node.type === "ArrayExpression")
    return node.elements.every((one) => !one || isQuiet(one, top));
  const object = unwrapObject(node, top)?.object;
  if (object) return object.properties.every((member) => isInertMember(member, top));
  return (
    unwrapCall(node, top)?.call.arguments.every((one) => isQuiet(one, top)) ?? isInert(node, top)
  );
}
