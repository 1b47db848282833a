// In `using(refinement(String, { … }))` only this file can reach the methods, so the unused ones are cut.
import type { ObjectExpression } from "@babel/types";
import { contains, isCall, staticName, unwrap, type Node } from "../../1-parse/ast.js";
import type { Parsed } from "../../1-parse/module.js";
import {
  bindingOf,
  constantOf,
  outermost,
  type Binding,
  type Path,
  type Scope,
} from "../../1-parse/scopes.js";
import { countPassing } from "../../search.js";
import { exportsOf } from "../exports.js";
import type { Module, Name, Refinement } from "../value.js";
import { nameIn, PACKAGE } from "../imports.js";
import { callsRefinement } from "./definitions.js";
import { isInertMember } from "./inert.js";

type Member = ObjectExpression["properties"][number];

/** As the runtime tells it, from the keyword or from a helper that stands for it. */
export function mayUseSuper(text: string): boolean {
  return /\bsuper\b|_super|_get_?prototype_?of/i.test(text);
}

export function isExported({ id }: Binding, parsed: Parsed): boolean {
  return [...exportsOf(parsed).named.values()].some(
    (source) => source && "type" in source && staticName(source, false) === id.name,
  );
}

/** Whether the constant is used in one place, and by no other file. */
export function isUsedOnce(binding: Binding, { parsed }: Module): boolean {
  return binding.references.length === 1 && !isExported(binding, parsed);
}

/** The call of `refinement` behind an argument of `using`, if nothing but a `using` gets its result. */
export function privateCallOf(argument: Node, scope: Scope, { parsed }: Module): Node | undefined {
  const node = unwrap(argument);
  if (node.type !== "Identifier") return callsRefinement(node, scope) ? node : undefined;
  const binding = bindingOf(node.name, scope);
  const call = binding && constantOf(binding);
  if (!call || !binding.init || !callsRefinement(call, binding.init.scope)) return undefined;
  const isGivenToUsing = (reference: Path): boolean => {
    const { node: holder, scope: around } = outermost(reference).parent!;
    return isCall(holder) && nameIn(PACKAGE, holder.callee, around) === "using";
  };
  return binding.references.every(isGivenToUsing) && !isExported(binding, parsed)
    ? call
    : undefined;
}

/** The file's own imports, functions and variables that these members refer to. */
export function topNamesIn(members: readonly Node[], { top }: Parsed): string[] {
  const isInMembers = ({ node }: Path): boolean => {
    const nearest = members[countPassing(members, ({ start }) => start! <= node.start!) - 1];
    return !!nearest && contains(nearest, node);
  };
  return [...top.bindings].flatMap(([name, { references }]) =>
    references.some(isInMembers) ? name : [],
  );
}

export function unusedMembersOf(
  call: Node,
  { methods, literals, names }: Refinement,
  source: string,
  placesOf: (name: Name) => readonly Node[],
): Member[] {
  const { node: object, scope, module } = methods;
  const written = unwrap(call);
  if (!isCall(written) || literals.length > 1) return [];
  const given = unwrap(written.arguments[1]);
  const binding = given.type === "Identifier" ? bindingOf(given.name, scope) : undefined;
  const isOwn = binding && constantOf(binding) === object && isUsedOnce(binding, module);
  if (given !== object && !isOwn) return [];

  const members = object.properties;
  const nameOf = (member: Member): string | undefined =>
    member.type === "SpreadElement" ? undefined : staticName(member.key, member.computed);
  const effectful = members.filter((member) => !isInertMember(member, scope));
  const kept = new Set(effectful.map(nameOf));
  /** For each name, the names that its code uses. */
  const needs = new Map<string | undefined, string[]>();
  for (const name of names) {
    for (const place of placesOf(name)) {
      const user = members[countPassing(members, ({ start }) => start! <= place.start!) - 1];
      if (!user || !contains(user, place)) kept.add(name.name);
      else if (!needs.get(nameOf(user))?.push(name.name)) needs.set(nameOf(user), [name.name]);
    }
  }
  if (kept.size > 0 && mayUseSuper(source.slice(object.start!, object.end!))) return [];
  for (const name of kept) for (const needed of needs.get(name) ?? []) kept.add(needed);
  return members.filter((member) => !kept.has(nameOf(member)));
}
