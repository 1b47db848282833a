import type { CallExpression } from "@babel/types";
import { isFunction, isMember, nameOf, staticName, type Member } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { errorAt } from "../1-parse/parse.js";
import { outermost, type Path } from "../1-parse/scopes.js";
import { importOfBinding, nameIn, PACKAGE } from "./imports.js";

export interface CallPath extends Path {
  readonly node: CallExpression;
}

/** The calls that can open a region, in the order of the source. */
export interface Openers {
  readonly usings: readonly CallPath[];
  readonly refinements: readonly CallPath[];
}

type Opener = "using" | "refinement";

const STATEMENT_LISTS = /^(Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchCase)$/;

/** Each reference to `using` or `refinement`, by its binding, in the order of the source. */
export function referencesTo({
  initialised,
  members,
}: Parsed): { reference: Path; name: Opener }[] {
  const found: { reference: Path; name: Opener }[] = [];
  for (const binding of initialised) {
    const imported = binding.references.length > 0 ? importOfBinding(binding) : undefined;
    if (imported?.specifier !== PACKAGE || !isOpener(imported.name)) continue;
    for (const reference of binding.references) found.push({ reference, name: imported.name });
  }
  for (const reference of members) {
    const { node, scope } = reference;
    const name = isOpener(nameOf(node as Member)) ? nameIn(PACKAGE, node, scope) : undefined;
    if (isOpener(name)) found.push({ reference, name });
  }
  return found.sort((a, b) => a.reference.node.start! - b.reference.node.start!);
}

function isOpener(name: string | undefined): name is Opener {
  return name === "using" || name === "refinement";
}

// Remembered, since a shared file is asked about for each `using` that names it.
const known = new WeakMap<Parsed, Partial<Record<Opener, readonly CallPath[]>>>();

/** The calls of `using` or `refinement`, also in a file that is only being read. */
export function callsOf(wanted: Opener, parsed: Parsed): readonly CallPath[] {
  if (!known.has(parsed)) known.set(parsed, {});
  return (known.get(parsed)![wanted] ??= referencesTo(parsed).flatMap(({ reference, name }) => {
    const call = name === wanted && callAround(outermost(reference));
    return call && (name === "refinement" || isStatement(call)) ? [call] : [];
  }));
}

function callAround({ key, parent }: Path): CallPath | undefined {
  return key === "callee" && parent!.node.type === "CallExpression"
    ? (parent as CallPath)
    : undefined;
}

/** Rejects a `using` that is no statement. */
export function recognise(parsed: Parsed, file: string): Openers {
  const usings: CallPath[] = [];
  const refinements: CallPath[] = [];
  for (const { reference, name } of referencesTo(parsed)) {
    const path = outermost(reference);
    const call = callAround(path);
    if (name === "refinement") {
      if (call) refinements.push(call);
    } else if (call && isStatement(call)) usings.push(call);
    else if (call || !isPassedOn(path)) {
      const message = "using must be a statement of its own in a block or a file: using(Tieable);";
      throw errorAt(file, reference.node.loc!.start, message);
    }
  }
  return { usings, refinements };
}

function isStatement({ parent }: Path): boolean {
  return (
    parent!.node.type === "ExpressionStatement" && STATEMENT_LISTS.test(parent!.parent!.node.type)
  );
}

/** Whether this is how an import or an export of `using` is spelt, mostly by another compiler. */
function isPassedOn({ node, key, parent }: Path): boolean {
  const holder = parent!.node;
  // `const using = require("augmented").using`, and `exports.using = …`.
  if (key === "init") return isMember(node);
  if (holder.type === "AssignmentExpression") return isMember(holder.left);
  // A getter that only returns it.
  if (holder.type === "ReturnStatement" || (key === "body" && isFunction(holder))) return true;
  // Vue lists the bindings of a component's script.
  const declarator = parent!.parent?.parent?.node;
  return (
    declarator?.type === "VariableDeclarator" && staticName(declarator.id, false) === "__returned__"
  );
}

/** Where a `using` holds: from its end to that of its block, or of its whole `switch`. */
export function reachOf(using: CallPath): { start: number; end: number } {
  const block = using.parent!.parent!;
  const { node } = block.node.type === "SwitchCase" ? block.parent! : block;
  return { start: using.node.end!, end: node.type === "Program" ? Infinity : node.end! };
}
