/** What a function can become a method of, in the order of the written file. */
export const BUILT_INS = [
  "Array",
  "String",
  "Number",
  "Date",
  "Map",
  "Set",
  "Function",
  "Object",
] as const;

export type BuiltIn = (typeof BUILT_INS)[number];

export const isBuiltIn = (name: string): name is BuiltIn => BUILT_INS.includes(name as BuiltIn);

const TYPE_PARAMETERS: Partial<Record<BuiltIn, string>> = {
  Array: "<T>",
  Map: "<K, V>",
  Set: "<T>",
};

/** The global interfaces that get its typings, such as `Array` and `ReadonlyArray`. */
export function interfacesOf(builtIn: BuiltIn): string[] {
  return builtIn in TYPE_PARAMETERS ? [builtIn, `Readonly${builtIn}`] : [builtIn];
}

export const typeParametersOf = (builtIn: BuiltIn): string => TYPE_PARAMETERS[builtIn] ?? "";
