import type { ObjectPattern } from "@babel/types";
import {
  keysOf,
  namesOf,
  PACKAGE,
  reachOf,
  sendOf,
  type CallPath,
} from "../../compiler/analysis.js";
import {
  bindingOf,
  callerOf,
  nameOf,
  unwrap,
  type Member,
  type Node,
  type Scope,
} from "../../compiler/syntax.js";
import type { Edit, Finding } from "../finding.js";
import type { Source } from "../source.js";

const message = (text: string): string => `Nothing below this using() can use ${text}. Remove it.`;

export function unusedUsings(source: Source): Finding[] {
  return source.callsOf("using").flatMap((call) => {
    const args = call.node.arguments;
    const mayUse = usesBelow(call, source);
    return args.flatMap((argument): Finding[] => {
      const value = source.valueOf(argument, call);
      if (!value || namesOf(value).some(({ name }) => mayUse(name))) return [];
      const [start, end] = [argument.start!, argument.end!];
      const text = source.text.slice(start, end).replace(/\([^]*/, "(…)");
      const isAlone = args.length === 1;
      const edits = [
        isAlone ? withoutLine(call.parent!.node, source.text) : withoutItem(argument, args),
        ...withoutImports(isAlone ? [argument, call.node.callee] : [argument], call.scope, source),
      ];
      return [
        {
          kind: "unused-using",
          start,
          end,
          message: message(text),
          fix: { title: `Remove ${text}`, edits },
        },
      ];
    });
  });
}

/** By name alone, as the compiler goes. A name that is known only at run time could be any. */
function usesBelow(call: CallPath, { module }: Source): (name: string) => boolean {
  const { start, end } = reachOf(call);
  const used = new Set<string | undefined>();
  for (const path of module.parsed.members) {
    if (path.node.end! < start || path.node.start! > end) continue;
    const member = path.node as Member;
    const send = sendOf(path);
    if (send?.isOpen || (member.computed && nameOf(member) === undefined && callerOf(path)))
      return () => true;
    for (const name of [nameOf(member), ...(send?.names ?? [])]) used.add(name);
  }
  for (const { node } of module.parsed.patterns) {
    if (node.end! < start || node.start! > end) continue;
    for (const [name] of keysOf(node as ObjectPattern)) used.add(name);
  }
  return (name) => used.has(name);
}

function withoutItem(item: Node, items: readonly Node[]): Edit {
  const index = items.indexOf(item);
  return index > 0
    ? { start: items[index - 1].end!, end: item.end!, text: "" }
    : { start: item.start!, end: items[1].start!, text: "" };
}

function withoutLine({ start, end }: Node, text: string): Edit {
  const before = /(?<=^|\n)[ \t]*$/.exec(text.slice(Math.max(0, start! - 200), start!));
  const after = /^[ \t]*\r?\n/.exec(text.slice(end!, end! + 200));
  // In code without semicolons, the statement may be what parts its neighbours.
  const parts =
    /^\s*[[(`]/.test(text.slice(end!)) &&
    !/^[;{]?$/.test(text.slice(0, start!).trimEnd().slice(-1));
  if (parts || !before || !after) return { start: start!, end: end!, text: parts ? ";" : "" };
  return { start: start! - before[0].length, end: end! + after[0].length, text: "" };
}

/** Takes out the imports that nothing else refers to. Another module still runs, and keeps its typings. */
function withoutImports(nodes: readonly Node[], scope: Scope, { module, text }: Source): Edit[] {
  return nodes.map(unwrap).flatMap((node): Edit[] => {
    if (node.type !== "Identifier" || bindingOf(node.name, scope)?.references.length !== 1)
      return [];
    // Types and exports refer to it too.
    if (
      text.split(new RegExp(`(?<![\\w$])${node.name.replaceAll("$", "\\$")}(?![\\w$])`)).length > 3
    )
      return [];
    for (const statement of module.parsed.program.body) {
      if (statement.type !== "ImportDeclaration") continue;
      const { specifiers, source } = statement;
      const specifier = specifiers.find(({ local }) => local.name === node.name);
      if (!specifier) continue;
      if (specifiers.length > 1)
        return specifiers.every(({ type }) => type === "ImportSpecifier")
          ? [withoutItem(specifier, specifiers)]
          : [];
      if (source.value.split("/")[0] === PACKAGE) return [withoutLine(statement, text)];
      return [{ start: statement.start!, end: source.start!, text: "import " }];
    }
    return [];
  });
}
