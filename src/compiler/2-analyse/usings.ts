import { isMember, unspread, unwrap, type Node } from "../1-parse/ast.js";
import { bindingOf, type Scope } from "../1-parse/scopes.js";
import type { Evaluator } from "./evaluate.js";
import { exportsOf } from "./exports.js";
import { isFeatureModule } from "./features.js";
import { importOf } from "./imports.js";
import type { Module } from "./modules.js";
import { shapeOf, toNames } from "./names.js";
import type { Argument, Using } from "./plan.js";
import { partsOf, type Pruning } from "./prune.js";
import type { CallPath } from "./recognise.js";
import { namesOf, type Name, type Refinements } from "./value.js";

export interface AnalysedUsing extends Using {
  readonly names: readonly Name[];
}

export function analyseUsing(call: CallPath, evaluator: Evaluator, root: Module): AnalysedUsing {
  const names: Name[] = [];
  const args = leavesOf(call.node.arguments).map((node): Argument => {
    const given = unspread(node);
    const value = evaluator.refinementsOf(given, call.scope, root);
    if (!value) return { node, isOpaque: true };
    names.push(...namesOf(value));

    const isSure = isFromPackage(given, call.scope)
      ? isSingle(value)
      : value.kind === "refinement" && value.module === root && value.isInline;
    return { node, isOpaque: false, shape: isSure ? undefined : shapeOf(value) };
  });
  const isOpaque = args.some((argument) => argument.isOpaque);
  return {
    ...toNames(names, isOpaque),
    names,
    arguments: args,
    mayBeOvertaken: mayBeOvertaken(call, root),
  };
}

/** The same statement, with only the features that the file uses in place of each union. */
export function pruned(using: Using, scope: Scope, pruning: Pruning): Using {
  const { root, evaluator, opensLists } = pruning;
  const args = using.arguments.map((argument): Argument => {
    const { node } = argument;
    const given = unspread(node);
    const value = isPlainName(given) && evaluator.refinementsOf(given, scope, root);
    // What comes through a file of the project has to be checked, unless the tool cannot be stale.
    const mayPrune = value && (opensLists || isFromPackage(given, scope) || isLocal(value, root));
    const parts = mayPrune && partsOf(value, pruning);
    return parts ? { node, isOpaque: false, parts } : argument;
  });
  return { ...using, arguments: args };
}

/** Lists that are written in the call are taken apart, so that each item is judged alone. */
export function leavesOf(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => {
    const list = unwrap(unspread(node));
    const isPlain = list.type === "ArrayExpression" && !list.elements.includes(null);
    return isPlain ? leavesOf(list.elements as Node[]) : [node];
  });
}

/** A name or a path of names, which can be evaluated twice or not at all. */
export function isPlainName(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (!isMember(node)) return node.type === "Identifier";
  return !node.computed && node.property.type === "Identifier" && isPlainName(node.object);
}

function isFromPackage(node: Node, scope: Scope): boolean {
  return isFeatureModule(importOf(node, scope)?.specifier ?? "");
}

function isLocal(value: Refinements, root: Module): boolean {
  return value.kind === "list" && value.module === root;
}

function isSingle(value: Refinements): boolean {
  return value.kind === "features" && value.features.length === 1;
}

/** By a call from above the statement or, for an export, by a circular import. */
function mayBeOvertaken({ node, parent, scope }: CallPath, { parsed }: Module): boolean {
  const holder = parent!.parent!.node;
  const statements =
    holder.type === "SwitchCase" ? holder.consequent : (holder as { body: Node[] }).body;
  const exported = holder === parsed.program ? [...exportsOf(parsed).named.values()] : [];
  const exportedNames = new Set(
    exported.map((one) => one && "type" in one && one.type === "Identifier" && one.name),
  );

  return statements.some((statement) => {
    const declaration = hoistedFunctionIn(statement);
    if (!declaration || statement.start! < node.start!) return false;
    if (declaration !== statement || exportedNames.has(declaration.id!.name)) return true;
    const { references } = bindingOf(declaration.id!.name, scope)!;
    return references.some((reference) => reference.node.start! < node.start!);
  });
}

export function hoistedFunctionIn(
  statement: Node,
): (Node & { type: "FunctionDeclaration" }) | undefined {
  const declaration = "declaration" in statement ? statement.declaration : statement;
  return declaration?.type === "FunctionDeclaration" ? declaration : undefined;
}
