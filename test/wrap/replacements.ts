/** Functions with the names of built-in methods, and other parameters. */
export const REPLACEMENTS = `export const shift = <T>(list: readonly T[], count: number): T[] => list.slice(count);
  export const at = <T>(list: readonly T[], indexes: number[]): T[] => indexes.map((one) => list[one]);
  export const sort = <T>(list: readonly T[], key?: (item: T) => number): T[] => [...list];
  export const trim = (text: string, side: string): string => text.replaceAll(side, "");`;

/** A program beside their wrapped file, a.ts. Each line with a comment has a finding. */
export const REPLACED_CALLS = [
  'import { asMethod, refinement, using } from "augmented"; import { Lists } from "./a.js";',
  "declare global { interface Array<T> { join(separator: string, last: string): string } }",
  'const join = <T>(list: T[], separator = ",", last?: string) => String(list);',
  '[1].shift(); [1].at(0); " a ".trim(); [1].sort((a: number, b: number) => a - b);',
  "using(Lists, refinement(Array, { join: asMethod(join) }));",
  '[1].shift(1); [1].at([0]); "-a".trim("-"); [1].sort((n) => n); [1].sort();',
  '[1].at(JSON.parse("")); [1].join(); [1].join(", "); [1].join(", ", " and ");',
  '(["a"] as string | string[]).at(JSON.parse("")); [1].sort((n: any) => n);',
  "[1].sort((a: any, b: any) => a - b); // compares, whatever its types",
  "[1].shift(); // lacks the count",
  "[1].at(0); // is no list",
  '" a ".trim(); // lacks the side',
  "[1].sort((a: number, b: number) => a - b); // compares, and gives no key",
];
