/** Built-ins whose values rarely have members of their own. */
const PLAIN = new Map<string | undefined, { prototype: object }>(
  Object.entries({ Array, Date, Map, Number, Promise, Set, String }),
);

export function isPlainBuiltIn(builtIn: string | undefined): boolean {
  return PLAIN.has(builtIn);
}

/** Whether every value of the built-in has a real member of this name. */
export function isNative(name: string, builtIn: string | undefined): boolean {
  return name in (PLAIN.get(builtIn) ?? Object).prototype;
}
