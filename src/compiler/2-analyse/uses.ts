import { nameOf, type Member, type Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { callerOf } from "../1-parse/scopes.js";
import { reachOf, type CallPath } from "./recognise.js";
import type { Send } from "./sends.js";
import type { Feature } from "./value.js";

/** Whether the file may use a feature: by a member's name, a string, or a name made at run time. */
export function usesIn(
  { members, strings }: Parsed,
  usings: readonly CallPath[],
  sends: ReadonlyMap<Node, Send>,
  untouched: ReadonlySet<Node>,
): (feature: Feature) => boolean {
  const reaches = usings.map(reachOf);
  const isInRegion = (node: Node): boolean =>
    reaches.some(({ start, end }) => start <= node.start! && node.end! <= end);
  const used = new Set([...strings, ...[...sends.values()].flatMap(({ names }) => names)]);
  let isOpen = false;
  for (const path of members) {
    const member = path.node as Member;
    if (!callerOf(path) || untouched.has(member)) continue;
    const name = nameOf(member);
    if (name !== undefined) used.add(name);
    const isComputed = name === undefined && member.computed;
    isOpen ||= (isComputed || !!sends.get(member)?.isOpen) && isInRegion(member);
  }
  return ({ names }) => isOpen || names.some(({ name }) => used.has(name));
}
