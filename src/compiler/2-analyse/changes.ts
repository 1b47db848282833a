import { calleeName, isCall, isMember, nameOf, type Node } from "../1-parse/ast.js";
import { bindingOf, callerOf, isWritten, outermost, type Path } from "../1-parse/scopes.js";
import { isExports } from "./exports.js";
import { nameIn, PACKAGE, RUNTIME } from "./imports.js";

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const READERS = /^(keys|values|entries|isArray|log|expect)$/;
const HARMLESS = new Set([
  "SpreadElement",
  "ForOfStatement",
  "ForInStatement",
  "ExpressionStatement",
  "UnaryExpression",
  "BinaryExpression",
  "ExportDefaultDeclaration",
  "TSExportAssignment",
]);

/**
 * Whether a list or an object may be changed through one of these references. Whatever is not known
 * to be harmless counts, such as handing it to a function.
 */
export function mayChange(references: readonly Path[], seen = new Set<Path>()): boolean {
  return references.some((reference) => {
    if (seen.has(reference)) return false;
    seen.add(reference);
    const path = outermost(reference);
    const parent = path.parent!;
    const holder = parent.node;
    if (isMember(holder)) return path.key === "object" && changesThrough(parent, seen);
    if (isCall(holder)) {
      if (calleeName(holder) === "freeze") return mayChange([parent], seen);
      return !READERS.test(calleeName(holder)) && !isOurs(holder.callee, parent);
    }
    switch (holder.type) {
      case "ArrayExpression":
      case "SequenceExpression":
        return mayChange([parent], seen);
      case "ObjectProperty":
        return mayChange([parent.parent!], seen);
      case "VariableDeclarator":
        if (holder.id.type !== "Identifier") return false;
        return mayChange(bindingOf(holder.id.name, parent.scope)!.references, seen);
      case "AssignmentExpression":
        // An export. The assignment that makes it is among its references too.
        return !isExported(holder.left) || mayChange([parent], seen);
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return !isGetterOfExport(parent);
      default:
        return !HARMLESS.has(holder.type);
    }
  });
}

function changesThrough(member: Path, seen: Set<Path>): boolean {
  if (isWritten(member)) return true;
  const { node } = member;
  if (callerOf(member)) return isMember(node) && MUTATORS.test(nameOf(node) ?? "push");
  // A list within it, as in `lists[0].push(…)`.
  const above = outermost(member).parent!;
  return isMember(above.node) && member.key === "object" && changesThrough(above, seen);
}

function isOurs(callee: Node, { scope }: Path): boolean {
  return !!(nameIn(PACKAGE, callee, scope) ?? nameIn(RUNTIME, callee, scope));
}

function isExported(target: Node): boolean {
  return isExports(target) || (isMember(target) && isExports(target.object));
}

/** Compilers export through getters, in a literal that they hand to a helper. */
function isGetterOfExport(path: Path): boolean {
  let above: Path | undefined = path;
  for (let level = 0; above && level < 6; level++, above = above.parent) {
    if (isCall(above.node)) return /^(_*export|defineProperty)$/.test(calleeName(above.node));
    // Vue's list of a component's bindings.
    if (
      above.node.type === "ObjectMethod" &&
      above.node.kind === "get" &&
      above.parent!.key === "init"
    )
      return true;
  }
  return false;
}
