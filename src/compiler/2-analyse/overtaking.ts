// A function declaration is hoisted, so it can be called before the `using` above it has run.
import type { FunctionDeclaration } from "@babel/types";
import type { Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { bindingOf, type Scope } from "../1-parse/scopes.js";
import { exportsOf } from "./exports.js";
import type { CallPath } from "./recognise.js";

/** For each statement of a block, the first position that can call a function declared below it. */
const known = new WeakMap<Node, Map<Node, number>>();

/** By a call from above the statement or in its arguments or, for an export, by a circular import. */
export function mayBeOvertaken({ node, parent, scope }: CallPath, parsed: Parsed): boolean {
  const block = parent!.parent!.node;
  if (!known.has(block)) known.set(block, earliestCalls(block, scope, parsed));
  return known.get(block)!.get(parent!.node)! < node.end!;
}

function earliestCalls(block: Node, scope: Scope, parsed: Parsed): Map<Node, number> {
  const statements =
    block.type === "SwitchCase" ? block.consequent : (block as { body: Node[] }).body;
  const exported = block === parsed.program ? [...exportsOf(parsed).named.values()] : [];
  const exportedNames = new Set(
    exported.map((one) => one && "type" in one && one.type === "Identifier" && one.name),
  );

  const found = new Map<Node, number>();
  let earliest = Infinity;
  for (const statement of [...statements].reverse()) {
    found.set(statement, earliest);
    const declaration = hoistedFunctionIn(statement);
    if (!declaration) continue;
    if (declaration !== statement || exportedNames.has(declaration.id!.name)) earliest = 0;
    else {
      for (const { node } of bindingOf(declaration.id!.name, scope)!.references)
        earliest = Math.min(earliest, node.start!);
    }
  }
  return found;
}

export function hoistedFunctionIn(statement: Node): FunctionDeclaration | undefined {
  const declaration = "declaration" in statement ? statement.declaration : statement;
  return declaration?.type === "FunctionDeclaration" ? declaration : undefined;
}
