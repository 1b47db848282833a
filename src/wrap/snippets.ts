import type { Alias, Method, Snippet } from "./model.js";

export const isAlias = (part: Snippet[number]): part is Alias =>
  typeof part === "object" && "definition" in part;

export const signaturesOf = (methods: readonly Method[]): Snippet =>
  methods.flatMap(({ overloads }) => overloads.flatMap(({ signature }) => signature));

/** Also those that only another alias mentions. */
export function aliasesIn(methods: readonly Method[]): Alias[] {
  const aliases = new Set(signaturesOf(methods).filter(isAlias));
  for (const { definition } of aliases)
    for (const inner of definition.filter(isAlias)) aliases.add(inner);
  return [...aliases];
}
