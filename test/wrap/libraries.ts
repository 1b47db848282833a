/** What is not plain in the typings of a module of one's own. */
export const LOCAL = {
  "user.ts": `export interface User { name: string; age: number }`,
  "make.ts":
    'import type { Badge } from "./badge.js"; export const make = (): Badge => ({ id: 1 });',
  "badge.ts": "export interface Badge { id: number }",
  "local.ts": `import type { User } from "./user.js";
    import { make } from "./make.js";
    interface Secret { key: string }
    type Pair<T> = [T, T];
    export enum Side { Left, Right }
    export namespace shapes { export interface Box { width: number } }
    export interface Range { from: number; to: number }

    /** Adds a mark. More words follow. */
    export function shout(text: string, mark = "!") { return text + mark; }
    /** @deprecated Use shout. */
    export const yell = (text: string): string => text.toUpperCase();
    export function pad(text: string, width: number): string;
    export function pad(value: number, digits: number): string[];
    export function pad(value: string | number, width: number) {
      return typeof value === "string" ? value.padStart(width) : [...String(value).padStart(width, "0")];
    }
    export const oldest = (users: readonly User[]) => users.reduce((a, b) => (a.age > b.age ? a : b));
    export function twice<const T>(list: readonly T[]): Pair<readonly T[]> { return [list, list]; }
    export function isFull<T>(list: readonly T[]): list is readonly [T, ...T[]] { return list.length > 0; }
    export function assertShort(text: string): asserts text is "a" | "b" { if (text.length > 1) throw text; }
    export function same<T extends string>(text: T, other: typeof text): boolean { return text === other; }
    export function merge<T>(...lists: ArrayLike<T>[]): T[] { return lists.flatMap((one) => Array.from(one)); }
    export function labelled(...parts: [text: string, count?: number]): string { return parts.join(); }
    export function boxed(width: number, { from, to = 1 }: Partial<Range>, side: Side): shapes.Box {
      return { width: width + (from ?? 0) + to + side };
    }
    export function bump(counts: Map<string, number>, key: string): void { counts.set(key, 1); }
    export const firstOf = <T,>(items: ReadonlySet<T>): T | undefined => [...items][0];
    export const again = <Args extends unknown[], R>(fn: (...args: Args) => R) => (...args: Args) => [fn(...args), fn(...args)];
    export const badge = (text: string) => make();
    const constant = <T,>(value: T) => (text: string): [string, T] => [text, value];
    export const tagged = constant(1);
    const drop = (text: string, part: string): string => text.replace(part, "");
    export { drop as delete, drop as refinement };
    export function initial(text: string): string { return text[0]; }

    export const reveal = (text: string): Secret => ({ key: text });
    export const endless = (text: string) => { const self = { text, next: () => self }; return self; };
    export const together = <All extends unknown[][]>(...all: All): All => all;
    export function bound(this: User, text: string): string { return this.name + text; }
    export const describe = (user: User): string => user.name;
    export const now = (): number => 0;
    export const index = (list: number[]): number => list.length;
    export const size = (items: Set<number>): number => items.size;
    export const at = (list: number[]): number => list[0];
    export const LIMIT = 3;
    export class Counter { constructor(readonly start: number) {} }`,
};

export const LOCAL_REPORT = `Wrote wrapped.ts. It exports Wrapped, with 19 functions of ./local.ts as methods.
  Array: isFull, merge, oldest, twice
  String: assertShort, badge, delete, initial, labelled, pad, refinement, same, shout, tagged, yell
  Number: boxed, pad
  Map: bump
  Set: firstOf
  Function: again
Left out:
  at: Array has it already. Name it to get it.
  now: it has no parameter for a value.
  bound: it needs a \`this\` of its own.
  describe: it would be a method of every object. Name it to get it.
  reveal: its type mentions Secret, which the library does not export.
  together: one type stands for all of its parameters, so the first cannot be split off.
  index: RegExpMatchArray extends Array, and has a member of that name.
  size: Set has a property of that name.
  endless: TypeScript cannot print all of its type. Write out its result's type.
`;

const USERS = '[{ name: "Bo", age: 41 }, { name: "Al", age: 29 }, { name: "Cy", age: 41 }]';

/** A sample is a value, a function's name and the other arguments. `least` is a floor for the methods. */
export const LIBRARIES = [
  {
    library: "date-fns",
    least: 200,
    samples: [
      ["new Date(2026, 2, 6)", "addDays", "3"],
      ["new Date(2026, 2, 6)", "format", '"PP"'],
      ["new Date(2026, 2, 6)", "isWeekend", ""],
      ["[new Date(0), new Date(5)]", "max", ""],
      ['"2026-03-06"', "parseISO", ""],
      ["90", "minutesToHours", ""],
    ],
  },
  {
    library: "lodash-es",
    least: 140,
    samples: [
      [USERS, "sortBy", '"age"'],
      [USERS, "groupBy", "(user) => user.age"],
      [USERS, "keyBy", '"name"'],
      [USERS, "orderBy", '["age", "name"], ["desc", "asc"]'],
      [USERS, "partition", "{ age: 41 }"],
      ["[1, 2]", "union", "[2, 3]"],
      ['"a b"', "camelCase", ""],
      ["1.25", "round", "1"],
    ],
  },
  {
    library: "es-toolkit",
    least: 100,
    samples: [
      ["[1, 2, 3]", "chunk", "2"],
      [USERS, "sortBy", '["age"]'],
      ["[1, 2]", "zip", '["a", "b"]'],
      ['["a", 1]', "partition", '(one): one is string => typeof one === "string"'],
      ['"ab"', "capitalize", ""],
    ],
  },
  {
    library: "remeda",
    least: 50,
    samples: [
      [USERS, "sortBy", "(user) => user.age"],
      [USERS, "sumBy", "(user) => user.age"],
      ["[1, 1, 2]", "unique", ""],
      ['"ab"', "capitalize", ""],
      ["5", "clamp", "{ max: 3 }"],
    ],
  },
  {
    library: "change-case",
    least: 13,
    samples: [
      ['"twoWords"', "kebabCase", ""],
      ['"twoWords"', "capitalCase", '{ delimiter: "+" }'],
    ],
  },
  {
    library: "d3-array",
    least: 50,
    samples: [
      [USERS, "extent", "(user) => user.age"],
      [USERS, "rollups", "(some) => some.length, (user) => user.age"],
      ["[1, 2, 4]", "quantile", "0.5"],
      ["0", "ticks", "10, 2"],
    ],
  },
  {
    // CommonJS with `export =`. Node finds none of its names.
    library: "lodash",
    form: "lib",
    least: 140,
    samples: [
      [USERS, "sortBy", '"age"'],
      ['"a b"', "snakeCase", ""],
    ],
  },
  {
    // CommonJS, with typings that are written as an ES module's.
    library: "semver",
    form: "lib",
    least: 30,
    samples: [
      ['"1.2.3"', "satisfies", '"^1"'],
      ['["1.0.0", "1.5.0"]', "maxSatisfying", '"^1"'],
    ],
  },
  {
    library: "./local.js",
    least: 20,
    samples: [
      ['"hi"', "shout", ""],
      ['"hi"', "pad", "3"],
      ["7", "pad", "2"],
      [USERS, "oldest", ""],
      ["[1]", "twice", ""],
      ["[1]", "merge", "[2], [3]"],
      ['"a"', "labelled", "2"],
      ["2", "boxed", "{ from: 1 }, lib.Side.Right"],
      ["new Set([4])", "firstOf", ""],
      ['"a"', "tagged", ""],
      ['"a"', "badge", ""],
      ['"abc"', "delete", '"b"'],
    ],
  },
];
