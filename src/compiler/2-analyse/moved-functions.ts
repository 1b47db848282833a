// Where esbuild runs first, as under tsx, it has moved the functions of an inner block above its `using`:
//
//   { using(Loud); function f() {} }   →   { let f = function () {}; using(Loud); }
import type { BlockStatement, Identifier } from "@babel/types";
import type { Node } from "../1-parse/ast.js";
import { tryParse } from "../1-parse/module.js";
import type { Host } from "./host.js";
import { callsOf, type CallPath } from "./recognise.js";

/** A block that has a `using`. */
interface Block {
  /** What esbuild leaves as it is, so that the written block has the same. */
  readonly outline: string;
  /** Those that esbuild would move, or may have moved. */
  readonly functions: readonly Node[];
  readonly usings: readonly Node[];
}

/** Each such function, with the number of its block's `using` statements that it was written below. */
export function movedFunctionsIn(
  usings: readonly CallPath[],
  file: string,
  host: Host,
): Map<Node, number> {
  const moved = new Map<Node, number>();
  const blocks = blocksOf(usings);
  const isSuspect = ({ functions }: Block): boolean => functions[0]?.type === "FunctionExpression";
  const text = blocks.some(isSuspect) ? host.read(file) : undefined;
  const parsed = text === undefined ? undefined : tryParse(text, file);
  if (!parsed) return moved;

  const written = blocksOf(callsOf("using", parsed));
  for (const block of blocks.filter(isSuspect)) {
    const [ours, theirs] = [blocks, written].map((all) =>
      all.filter(({ outline }) => outline === block.outline),
    );
    if (ours.length !== theirs.length) continue;
    const original = theirs[ours.indexOf(block)];
    original.functions.forEach(({ start }, place) => {
      const above = original.usings.filter((using) => using.start! < start!).length;
      if (above > 0) moved.set(block.functions[place], above);
    });
  }
  return moved;
}

function blocksOf(calls: readonly CallPath[]): Block[] {
  const usingsByBlock = new Map<BlockStatement, Node[]>();
  for (const { node, parent } of calls) {
    const block = parent!.parent!.node;
    if (block.type === "BlockStatement" && !usingsByBlock.get(block)?.push(node))
      usingsByBlock.set(block, [node]);
  }
  return Array.from(usingsByBlock, ([block, usings]) => {
    const named = functionsOf(block);
    // esbuild may add a number to a name.
    const names = named.map(([{ name }]) => name.replace(/\d/g, ""));
    return { outline: `${usings.length} ${names}`, functions: named.map(([, one]) => one), usings };
  });
}

/** Async functions and generators stay where they are. */
function functionsOf({ body }: BlockStatement): [Identifier, Node][] {
  const declared = body.flatMap((one): [Identifier, Node][] =>
    one.type === "FunctionDeclaration" && !one.async && !one.generator ? [[one.id!, one]] : [],
  );
  const [first] = body;
  if (declared.length > 0 || first.type !== "VariableDeclaration" || first.kind !== "let")
    return declared;
  return first.declarations.flatMap(({ id, init }): [Identifier, Node][] => {
    // A `let` that was written by hand may now be `__name(function () {}, "f")`.
    const value = init?.type === "CallExpression" ? init.arguments[0] : init;
    return id.type === "Identifier" && value?.type === "FunctionExpression" ? [[id, init!]] : [];
  });
}
