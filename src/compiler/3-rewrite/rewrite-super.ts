//   super.tie(0)   →   superMethod(scope, List.prototype, this, "tie", super.tie)(0)
import { membersNamed, nameOf, staticName, type Member, type Node } from "../1-parse/ast.js";
import { FEATURES } from "../2-analyse/features.js";
import { isOptional, type Link } from "./chain.js";
import { quote } from "./lookups.js";
import { scopeAt, type Context, type Output } from "./output.js";
import { mask } from "./quoting.js";

export function rewriteSuper(
  member: Member,
  caller: Link | undefined,
  context: Context,
  output: Output,
): void {
  const { plan, edits } = output;
  const name = nameOf(member);
  const home = plan.supers.get(member)!;
  // In a refinement's own methods, `super` is the way to the original.
  if (plan.ownRegions.has(home.node)) return;
  const { region } = context;
  if (name === undefined) {
    if (region && caller && home.text) writeComputed(member, caller, home.text, context, output);
    return;
  }
  if (!(caller ? region?.forCall(name) : region?.forAccess(name))) return;

  if (plan.written.has(member)) {
    const message = `An assignment to super.${name} does not see the refined setter. If the setter is meant, assign to this.${name}.`;
    output.warn(member.property, message);
  } else if (home.text) {
    const [before, after] = mask(name);
    const helper = output.helper(caller ? "superMethod" : "superValue");
    const start = `${helper}(${scopeAt(context)}, ${home.text}, this, ${quote(name)}, `;
    edits.open(member.start!, output.guardAt(member.start!) + before + start);
    edits.close(member.end!, `${isOptional(caller) ? ", true" : ""})${after}`);
  } else if (region!.forName(name) && !(caller && isNamesake(home.node, name))) {
    const message =
      `super.${name} sees a refinement only in a public member of a class that has a name, which ` +
      "no variable hides, and no decorator. If the refinement is meant, move this code to such a member.";
    output.warn(member.property, message);
  }
}

function writeComputed(
  { start, end, property }: Member,
  caller: Link,
  home: string,
  context: Context,
  output: Output,
): void {
  const [before, after] = mask("value");
  const key = `${output.prefix}k`;
  const call = `${output.helper("superKeyed")}(${scopeAt(context)}, ${home}, this, (${key}) => super[${key}], (`;
  output.edits.open(start!, output.guardAt(start!) + before);
  output.edits.replace(start!, property.start!, call);
  output.edits.replace(property.end!, end!, `)${isOptional(caller) ? ", true" : ""})${after}`);
}

/**
 * A method such as `pipe` that calls the one which it overrides has nothing to do with the feature
 * of that name. If it had, the call would throw, since no feature replaces a real member.
 */
function isNamesake(home: Node, name: string): boolean {
  if (!FEATURES.some(({ names }) => names.some((one) => one.name === name))) return false;
  if (home.type === "ObjectExpression") return membersNamed(home, name).length > 0;
  const elements =
    home.type === "ClassExpression" || home.type === "ClassDeclaration" ? home.body.body : [];
  return elements.some((one) => "key" in one && staticName(one.key, false) === name);
}
