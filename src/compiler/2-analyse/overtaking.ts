// A function declaration is hoisted, so it can be called before the `using` above it has run.
import type { FunctionDeclaration } from "@babel/types";
import type { Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { bindingOf, type Scope } from "../1-parse/scopes.js";
import { exportsOf } from "./exports.js";
import type { CallPath } from "./recognise.js";

/**
 * For the start of each statement of a block, the first position that can call a function declared
 * below it. It holds no nodes, since a minor collection keeps all that a weak map's values reach.
 */
const known = new WeakMap<Node, Map<number, number>>();

/** By a call from above the statement or in its arguments or, for an export, by a circular import. */
export function mayBeOvertaken({ node, parent, scope }: CallPath, parsed: Parsed): boolean {
  const block = parent!.parent!.node;
  if (!known.has(block)) known.set(block, earliestCalls(block, scope, parsed));
  return known.get(block)!.get(parent!.node.start!)! < node.end!;
}

function earliestCalls(block: Node, scope: Scope, parsed: Parsed): Map<number, number> {
  const statements =
    block.type === "SwitchCase" ? block.consequent : (block as { body: Node[] }).body;
  let exported: Set<string> | undefined;
  const isExported = (name: string): boolean =>
    block === parsed.program && (exported ??= exportedNamesIn(parsed)).has(name);

  const found = new Map<number, number>();
  let earliest = Infinity;
  for (let index = statements.length - 1; index >= 0; index--) {
    const statement = statements[index];
    if (statement.type === "ExpressionStatement") found.set(statement.start!, earliest);
    const declaration = hoistedFunctionIn(statement);
    if (!declaration || earliest === 0) continue;
    if (declaration !== statement || isExported(declaration.id!.name)) earliest = 0;
    else {
      for (const { node } of bindingOf(declaration.id!.name, scope)!.references)
        earliest = Math.min(earliest, node.start!);
    }
  }
  return found;
}

function exportedNamesIn(parsed: Parsed): Set<string> {
  return new Set(
    [...exportsOf(parsed).named.values()].flatMap((one) =>
      one && "type" in one && one.type === "Identifier" ? one.name : [],
    ),
  );
}

export function hoistedFunctionIn(statement: Node): FunctionDeclaration | undefined {
  const declaration = "declaration" in statement ? statement.declaration : statement;
  return declaration?.type === "FunctionDeclaration" ? declaration : undefined;
}
