// Vue moves what its macros are given out of `setup`, and so out of the reach of the script's `using`.
import { calleeName, contains, isCall, nameOf, type Member, type Node } from "../1-parse/ast.js";
import { tryParse } from "../1-parse/module.js";
import { callerOf, type Path } from "../1-parse/scopes.js";
import { MOVED_WARNING, warningAt } from "../warnings.js";
import type { Warning } from "../compiled.js";
import type { Component } from "./plan.js";
import { callsOf } from "./recognise.js";

const MACRO = /^(?:define(?:Props|Model|Emits|Options)|withDefaults)$/;

const messageFor = (word: string): string =>
  `${MOVED_WARNING}, so ${word.startsWith(".") ? word : `.${word}()`} is not refined here. Work the value out in a script of its own, and import it.`;

/** In what Vue has compiled, which knows the names: the refined ones that are used outside `setup`. */
export function aboutMovedCode(
  { calls, accesses, last, outside, framework }: Component,
  usedWords: ReadonlyMap<string, readonly Node[]>,
): Warning[] {
  if (!last || !framework.instance) return [];
  const isMoved = (node: Node): boolean =>
    node.start! < last.start! && ![...outside].some((template) => contains(template, node));
  return [...calls, ...Array.from(accesses.keys(), (name) => `.${name}`)].flatMap((word) => {
    const node = usedWords.get(word)?.find(isMoved);
    return node ? [warningAt(node, messageFor(word))] : [];
  });
}

/** In the script as it is written: where those warnings belong, if anywhere. */
export function placedInMacros(
  messages: readonly string[],
  script: string,
  file: string,
): Warning[] {
  const parsed = tryParse(script, file);
  const [using] = parsed ? callsOf("using", parsed) : [];
  if (!parsed || !using) return [];
  return parsed.members.flatMap((path) => {
    const member = path.node as Member;
    const message = messageFor(`${callerOf(path) ? "" : "."}${nameOf(member)}`);
    const isMeant = messages.includes(message) && member.start! > using.node.end!;
    return isMeant && isInMacro(path) ? [warningAt(member.property, message)] : [];
  });
}

/** The defaults in a pattern for the props move too. */
function isInMacro(start: Path): boolean {
  for (let path: Path | undefined = start; path; path = path.parent) {
    const { node } = path;
    const call = node.type === "VariableDeclarator" ? node.init : node;
    if (call && isCall(call) && MACRO.test(calleeName(call))) return true;
  }
  return false;
}
