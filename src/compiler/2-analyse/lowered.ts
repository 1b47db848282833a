// For a target before ES2020, a compiler that runs first has turned `list.tie?.(0)` into
//
//   (_a = list.tie) === null || _a === void 0 ? void 0 : _a.call(list, 0)
import { contains, isMember, nameOf, type Node } from "../1-parse/ast.js";
import { bindingOf, callerOf, outermost, type Path } from "../1-parse/scopes.js";

/** The members that are read there, and were optional calls in the source. */
export function loweredCallsIn(members: readonly Path[]): Set<Node> {
  return new Set(members.filter(isLoweredCall).map(({ node }) => node));
}

function isLoweredCall(member: Path): boolean {
  let value = outermost(member);
  // The receiver may have been optional too.
  while (value.key === "alternate" && value.parent!.node.type === "ConditionalExpression")
    value = outermost(value.parent!);
  const assignment = value.parent!;
  if (value.key !== "right" || assignment.node.type !== "AssignmentExpression") return false;
  const { left } = assignment.node;
  let test = outermost(assignment).parent!;
  if (left.type !== "Identifier" || !isNullTest(test.node)) return false;
  if (test.parent!.node.type === "LogicalExpression") test = test.parent!;
  const choice = test.parent!.node;
  if (test.key !== "test" || choice.type !== "ConditionalExpression") return false;

  return !!bindingOf(left.name, member.scope)?.references.some(({ node, parent }) => {
    const isCallMember = isMember(parent!.node) && nameOf(parent!.node) === "call";
    return isCallMember && contains(choice.alternate, node) && callerOf(parent!);
  });
}

function isNullTest(node: Node): boolean {
  return (
    node.type === "BinaryExpression" &&
    /^===?$/.test(node.operator) &&
    node.right.type === "NullLiteral"
  );
}
