import type { ObjectPattern } from "@babel/types";
import { nameOf, type Member, type Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { callerOf } from "../1-parse/scopes.js";
import { countPassing } from "../search.js";
import { SENDERS } from "./features.js";
import { keysOf } from "./patterns.js";
import { reachOf, type CallPath } from "./recognise.js";
import type { Send } from "./sends.js";
import type { Feature } from "./value.js";

/** The names that a file calls or sends and, with a dot, those that it reads or assigns. */
export function wordsUsedIn(
  { members, patterns }: Parsed,
  sends: ReadonlyMap<Node, Send>,
  lowered: ReadonlySet<Node>,
): Set<string> {
  const words = new Set([...sends.values()].flatMap(({ names }) => names));
  for (const path of members) {
    const name = nameOf(path.node as Member);
    if (name !== undefined) words.add(callerOf(path) || lowered.has(path.node) ? name : `.${name}`);
  }
  for (const { node } of patterns)
    for (const [name] of keysOf(node as ObjectPattern)) words.add(`.${name}`);
  return words;
}

/** Whether the file may use a feature: by a member's name, a string, or a name made at run time. */
export function usesIn(
  { members, strings }: Parsed,
  usings: readonly CallPath[],
  sends: ReadonlyMap<Node, Send>,
  untouched: ReadonlyMap<Node, unknown>,
  lowered: ReadonlySet<Node>,
): (feature: Feature) => boolean {
  const isInRegion = regionTest(usings);
  const used = new Set([...strings, ...[...sends.values()].flatMap(({ names }) => names)]);
  let isOpen = false;
  for (const path of members) {
    const member = path.node as Member;
    if (!(callerOf(path) || lowered.has(member)) || untouched.has(member)) continue;
    const name = nameOf(member);
    if (name !== undefined) used.add(name);
    const isComputed = name === undefined && member.computed;
    const sendsAny = sends.get(member)?.isOpen ?? SENDERS.has(name!);
    isOpen ||= (isComputed || sendsAny) && isInRegion(member);
  }
  return ({ names }) => isOpen || names.some(({ name }) => used.has(name));
}

/** `usings` are in the order of the source, so the outermost regions can be searched by halves. */
function regionTest(usings: readonly CallPath[]): (node: Node) => boolean {
  const outermost: ReturnType<typeof reachOf>[] = [];
  for (const reach of usings.map(reachOf))
    if (reach.end > (outermost.at(-1)?.end ?? 0)) outermost.push(reach);
  return ({ start, end }) =>
    outermost[countPassing(outermost, (reach) => reach.end < end!)]?.start <= start!;
}
