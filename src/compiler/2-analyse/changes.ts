import { calleeName, isCall, isMember, nameOf, type Node } from "../1-parse/ast.js";
import { bindingOf, callerOf, isWritten, outermost, type Path } from "../1-parse/scopes.js";
import { exportsGetters, isExports } from "./exports.js";
import { nameIn, PACKAGE, RUNTIME } from "./imports.js";
import { unknown } from "./unknown.js";
import { namesOf, type Module, type Value } from "./value.js";

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const READERS = /^(keys|values|entries|isArray|concat|log|expect|stringify)$/;
const HARMLESS = new Set([
  "SpreadElement",
  "ForOfStatement",
  "ForInStatement",
  "ExpressionStatement",
  "UnaryExpression",
  "BinaryExpression",
  "ExportDefaultDeclaration",
  "TSExportAssignment",
  "TSImportEqualsDeclaration",
]);

/** A refinement is frozen. A list or an object is what it was made as only if nothing changes it. */
export function unlessChanged(value: Value, references: readonly Path[], module: Module): Value {
  if (value.kind !== "list" && value.kind !== "object") return value;
  if (!changes.has(references)) changes.set(references, changeAmong(references, new Set()));
  const [what, path] = changes.get(references) ?? [];
  if (!path) return value;
  const changed = unknown(`the ${value.kind} ${what}`, module, path.node);
  return value.kind === "list"
    ? { ...changed, names: namesOf(value) }
    : { ...changed, literal: value };
}

/** `holder.name`, among the references to `holder`. */
export function usesOfMember(references: readonly Path[], name: string): readonly Path[] {
  let byName = memberUses.get(references);
  if (!byName) {
    memberUses.set(references, (byName = new Map()));
    for (const reference of references) {
      const use = outermost(reference).parent!;
      const key = isMember(use.node) ? nameOf(use.node) : undefined;
      if (!byName.get(key)?.push(use)) byName.set(key, [use]);
    }
  }
  return byName.get(name) ?? [];
}

type Change = [what: string, where: Path];

// Remembered, since each of a name's references may ask about all the others.
const changes = new WeakMap<readonly Path[], Change | undefined>();
const memberUses = new WeakMap<readonly Path[], Map<string | undefined, Path[]>>();

function changeAmong(references: readonly Path[], seen: Set<Path>): Change | undefined {
  for (const reference of references) {
    const change = !seen.has(reference) && changeAt(reference, seen.add(reference));
    if (change) return change;
  }
}

/** Whatever is not known to be harmless counts, such as handing it to a function. */
function changeAt(reference: Path, seen: Set<Path>): Change | undefined {
  const path = outermost(reference);
  const parent = path.parent!;
  const holder = parent.node;
  const passedOn: Change = ["is passed to code that could change it", path];
  if (isMember(holder))
    return path.key === "object" && changesThrough(parent) ? ["is changed", path] : undefined;
  if (isCall(holder)) {
    if (calleeName(holder) === "freeze") return changeAmong([parent], seen);
    return READERS.test(calleeName(holder)) || isOurs(holder.callee, parent) ? undefined : passedOn;
  }
  switch (holder.type) {
    case "ArrayExpression":
    case "SequenceExpression":
      return changeAmong([parent], seen);
    case "ObjectProperty":
      return changeAmong([parent.parent!], seen);
    case "VariableDeclarator":
      if (holder.id.type !== "Identifier") return undefined;
      return changeAmong(bindingOf(holder.id.name, parent.scope)!.references, seen);
    case "AssignmentExpression":
      // An export. The assignment that makes it is among its references too.
      return isExported(holder.left) ? changeAmong([parent], seen) : passedOn;
    case "LogicalExpression":
      // esbuild's `0 && (module.exports = …)`, which only tells Node the names.
      return holder.left.type === "NumericLiteral" ? undefined : passedOn;
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return isGetterOfExport(parent) ? undefined : passedOn;
    default:
      return HARMLESS.has(holder.type) ? undefined : passedOn;
  }
}

function changesThrough(member: Path): boolean {
  if (isWritten(member)) return true;
  const { node } = member;
  if (callerOf(member)) return isMember(node) && MUTATORS.test(nameOf(node) ?? "push");
  // A list within it, as in `lists[0].push(…)`.
  const above = outermost(member).parent!;
  return isMember(above.node) && member.key === "object" && changesThrough(above);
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
    if (isCall(above.node))
      return calleeName(above.node) === "defineProperty" || exportsGetters(above.node);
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
