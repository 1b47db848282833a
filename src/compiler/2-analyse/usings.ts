import { unspread, type Node } from "../1-parse/ast.js";
import type { Scope } from "../1-parse/scopes.js";
import { warningAt, type Raised } from "../warnings.js";
import type { Evaluator } from "./evaluate.js";
import { isFeatureModule } from "./features.js";
import { importOf } from "./imports.js";
import { leavesOf } from "./lists.js";
import { shapeOf, toNames } from "./names.js";
import { mayBeOvertaken } from "./overtaking.js";
import { labelOf } from "./plain-name.js";
import type { Argument, Using } from "./plan.js";
import type { CallPath } from "./recognise.js";
import { aboutStrandedMethods } from "./stranded.js";
import { explain, opaqueWarning } from "./unknown.js";
import { namesOf, type Name, type Refinements, type Module, type Unknown } from "./value.js";

export interface AnalysedUsing extends Using {
  readonly values: readonly (Refinements | Unknown)[];
  readonly names: readonly Name[];
  readonly warnings: readonly Raised[];
}

export function analyseUsing(call: CallPath, evaluator: Evaluator, root: Module): AnalysedUsing {
  const values: (Refinements | Unknown)[] = [];
  const warnings: Raised[] = [];
  const args = leavesOf(call.node.arguments).map((node): Argument => {
    const warn = (message: string): void =>
      void warnings.push({ ...warningAt(node, message), statementLine: call.node.loc!.start.line });
    const given = unspread(node);
    const value = evaluator.refinementsOf(given, call.scope, root);
    values.push(value);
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
  const names = values.length === 1 ? namesOf(values[0]) : values.flatMap(namesOf);
  return {
    ...toNames(
      names,
      args.some(({ cause }) => cause),
    ),
    values,
    names,
    warnings,
    arguments: args,
    mayBeOvertaken: mayBeOvertaken(call, root.parsed),
  };
}

export function isFromPackage(node: Node, scope: Scope): boolean {
  return isFeatureModule(importOf(node, scope)?.specifier ?? "");
}

function isSingle(value: Refinements): boolean {
  return value.kind === "features" && value.features.length === 1;
}
