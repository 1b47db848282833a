import type { ObjectPattern } from "@babel/types";
import { nameOf, type Member, type Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { callerOf } from "../1-parse/scopes.js";
import { countPassing } from "../search.js";
import { SENDERS } from "./features.js";
import { keysOf } from "./patterns.js";
import { reachOf, type CallPath } from "./recognise.js";
import type { Send } from "./sends.js";

/** Where a file calls or sends each name and, with a dot before it, where it reads or assigns one. */
export function wordsUsedIn(
  { members, patterns }: Parsed,
  sends: ReadonlyMap<Node, Send>,
  lowered: ReadonlySet<Node>,
): Map<string, Node[]> {
  const words = new Map<string, Node[]>();
  const add = (word: string, node: Node): unknown =>
    words.get(word)?.push(node) ?? words.set(word, [node]);
  for (const [{ property }, { names }] of sends as ReadonlyMap<Member, Send>)
    for (const name of names) add(name, property);
  for (const path of members) {
    const name = nameOf(path.node as Member);
    if (name !== undefined)
      add(callerOf(path) || lowered.has(path.node) ? name : `.${name}`, path.node);
  }
  for (const { node } of patterns)
    for (const [name] of keysOf(node as ObjectPattern)) add(`.${name}`, node);
  return words;
}

/** The calls whose name is known only at run time: it is computed, or it is sent. */
export function openCallsIn(
  { members }: Parsed,
  sends: ReadonlyMap<Node, Send>,
  lowered: ReadonlySet<Node>,
): Node[] {
  const open: Node[] = [];
  for (const path of members) {
    const member = path.node as Member;
    const name = nameOf(member);
    const isOpen =
      name === undefined
        ? member.computed
        : SENDERS.has(name) && (sends.get(member)?.isOpen ?? true);
    if (isOpen && (callerOf(path) || lowered.has(member))) open.push(member);
  }
  return open;
}

/** `usings` are in the order of the source, so the outermost regions can be searched by halves. */
export function regionTest(usings: readonly CallPath[]): (node: Node) => boolean {
  const outermost: ReturnType<typeof reachOf>[] = [];
  for (const reach of usings.map(reachOf))
    if (reach.end > (outermost.at(-1)?.end ?? 0)) outermost.push(reach);
  return ({ start, end }) =>
    outermost[countPassing(outermost, (reach) => reach.end < end!)]?.start <= start!;
}
