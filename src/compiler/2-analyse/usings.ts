import { unspread, unwrap, type Node } from "../1-parse/ast.js";
import type { Scope } from "../1-parse/scopes.js";
import { warningAt, type Raised } from "../warnings.js";
import type { Evaluator } from "./evaluate.js";
import { isFeatureModule } from "./features.js";
import { importOf } from "./imports.js";
import { shapeOf, toNames } from "./names.js";
import { mayBeOvertaken } from "./overtaking.js";
import { labelOf, plainText } from "./plain-name.js";
import type { Argument, Using } from "./plan.js";
import { partsOf, type Pruning } from "./prune.js";
import type { CallPath } from "./recognise.js";
import { aboutStrandedMethods } from "./stranded.js";
import { explain, opaqueWarning } from "./unknown.js";
import { namesOf, type Name, type Refinements, type Module } from "./value.js";

export interface AnalysedUsing extends Using {
  readonly names: readonly Name[];
  readonly warnings: readonly Raised[];
}

export function analyseUsing(call: CallPath, evaluator: Evaluator, root: Module): AnalysedUsing {
  const found: (readonly Name[])[] = [];
  const warnings: Raised[] = [];
  const args = leavesOf(call.node.arguments).map((node): Argument => {
    const warn = (message: string): void =>
      void warnings.push({ ...warningAt(node, message), statementLine: call.node.loc!.start.line });
    const given = unspread(node);
    const value = evaluator.refinementsOf(given, call.scope, root);
    found.push(namesOf(value));
    if (value.kind === "unknown") {
      const cause = explain(value, labelOf(given), root);
      warn(opaqueWarning(cause));
      return { node, cause };
    }
    for (const message of new Set(aboutStrandedMethods(value, evaluator, root))) warn(message);

    const isSure = isFromPackage(given, call.scope)
      ? isSingle(value)
      : value.kind === "refinement" && value.module === root && value.isInline;
    return { node, shape: isSure ? undefined : shapeOf(value) };
  });
  const names = found.flat();
  return {
    ...toNames(
      names,
      args.some(({ cause }) => cause),
    ),
    names,
    warnings,
    arguments: args,
    mayBeOvertaken: mayBeOvertaken(call, root.parsed),
  };
}

/** The same statement, with only the features that the file uses in place of each union. */
export function pruned(using: Using, scope: Scope, pruning: Pruning): Using {
  const { root, evaluator, opensLists } = pruning;
  const args = using.arguments.map((argument): Argument => {
    const { node } = argument;
    const given = unspread(node);
    const value = plainText(given) && evaluator.refinementsOf(given, scope, root);
    if (!value || value.kind === "unknown") return argument;
    // What comes through a file of the project has to be checked, unless the tool cannot be stale.
    const mayPrune = opensLists || isFromPackage(given, scope) || isLocal(value, root);
    const parts = mayPrune && partsOf(value, pruning);
    return parts ? { node, parts } : argument;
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

function isFromPackage(node: Node, scope: Scope): boolean {
  return isFeatureModule(importOf(node, scope)?.specifier ?? "");
}

function isLocal(value: Refinements, root: Module): boolean {
  return value.kind === "list" && value.module === root;
}

function isSingle(value: Refinements): boolean {
  return value.kind === "features" && value.features.length === 1;
}
