import type { Yielded } from "./send-types.js";
import type { IfAll, NoneOf, Problem } from "./verdict-types.js";

/** A name, an array of picks, or `{ name: picks }`. On an array, a pick of its elements. */
// prettier-ignore
export type PickSpec<Source> =
  | keyof ElementOf<Source>
  | readonly PickSpec<Source>[]
  | Nested<ElementOf<Source>>;

type Nested<Source> = NotArray & {
  readonly [Name in keyof Source & PropertyKey]?: PickSpec<Yielded<Source[Name]>>;
};

/** Offers the right names and lets any by, so that `KnownPicks` can name a wrong one. */
export type AnyPick<Source> = PickSpec<Source> | (string & {}) | number | symbol | object;

export type NotArray = object & { readonly [Symbol.unscopables]?: never };

type ElementOf<Source> = Source extends readonly (infer Item)[]
  ? ElementOf<Item>
  : NonNullable<Source>;

/** The nested shape that the picks select, with each method's result in its place. */
// prettier-ignore
export type Picked<Source, Picks> =
  Source extends null | undefined ? Source :
  Source extends readonly (infer Item)[] ? Picked<Item, Picks>[] :
  Selected<
    Source extends object ? Source : Pick<Source, keyof Source>,
    Flat<Picks>,
    // As with `Pick`, a bare union of names means them all.
    [Picks] extends [PropertyKey] ? Picks : Sure<Picks>
  >;

/** A name under an index signature may be absent, however sure its pick is. */
type Selected<Source, All, SureNames> = Members<
  Source,
  Pick<Source, Names<All> & SureNames & Declared<Source>> &
    Partial<Pick<Source, Exclude<Names<All> & keyof Source, SureNames & Declared<Source>>>>,
  All
>;

type Members<Source, Chosen, All> = {
  -readonly [Name in keyof Chosen]: [Under<All, Name>] extends [never]
    ? Yielded<Source[Name & keyof Source]>
    : Picked<Yielded<Source[Name & keyof Source]>, [Under<All, Name>]>;
} & unknown;

type Declared<Source> = 0 extends 1 & Source
  ? keyof Source
  : keyof Source &
      keyof {
        [Name in keyof Source as Record<never, never> extends Record<Name, 0> ? never : Name]: 0;
      };

/** The union of all names and nested picks, without the arrays around them. */
// prettier-ignore
type Flat<Picks> =
  Picks extends readonly (infer Pick)[] ?
    // A type that nests itself, as `PickSpec` does, would never end.
    [Picks] extends [Pick] ? Exclude<Pick, readonly unknown[]> : Flat<Pick> :
  Picks;
type Names<Picks> = Picks extends PropertyKey ? Picks : keyof Picks;
// prettier-ignore
type Under<Picks, Name> =
  Picks extends PropertyKey ? never : Name extends keyof Picks ? NonNullable<Picks[Name]> : never;

/** The names that are picked whichever member of a union, and however long an array, is given. */
type Sure<Picks> = Common<Picks extends unknown ? (names: SureOfOne<Picks>) => void : never>;
type Common<Takers> = [Takers] extends [(names: infer Names) => void] ? Names : never;
// prettier-ignore
type SureOfOne<Picks> =
  Picks extends PropertyKey ? Picks :
  Picks extends readonly [infer First, ...infer Rest] ? Sure<First> | SureOfOne<Rest> :
  Picks extends readonly [...infer Rest, infer Last] ? Sure<Last> | SureOfOne<Rest> :
  Picks extends readonly unknown[] ? never :
  { [Name in keyof Picks]-?: undefined extends Picks[Name] ? never : Name }[keyof Picks];

/** `unknown`, or the names among the picks that the source does not have. */
export type KnownPicks<Source, Picks> = IfAll<
  Known<Source, Picks>,
  unknown,
  Problem<"there is no member named", Strays<Source, Flat<Picks>>>
>;

type Known<Source, Picks> = Source extends unknown ? NoneOf<Strays<Source, Flat<Picks>>> : never;

// prettier-ignore
type Strays<Source, Pick> =
  Pick extends PropertyKey ? Exclude<Pick, keyof ElementOf<Source>> :
  Pick extends (...args: never) => unknown ? Pick :
  // Picks that are typed by the source itself have no strays, and no end.
  keyof ElementOf<Source> extends keyof Pick ? Nested<ElementOf<Source>> extends Pick ? never : StraysUnder<Source, Pick> :
  StraysUnder<Source, Pick>;

type StraysUnder<Source, Pick> = {
  [Name in keyof Pick]-?: Name extends keyof ElementOf<Source>
    ? Strays<Yielded<ElementOf<Source>[Name]>, Flat<NonNullable<Pick[Name]>>>
    : Name;
}[keyof Pick];
