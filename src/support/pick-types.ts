import type { Problem, Yielded } from "./send-types.js";

/** A name, an array of picks, or `{ name: picks }`. On an array, a pick of its elements. */
// prettier-ignore
export type PickSpec<Source> =
  | keyof ElementOf<Source>
  | readonly PickSpec<Source>[]
  | Nested<ElementOf<Source>>;

type Nested<Source> = NotArray & {
  readonly [Name in keyof Source & PropertyKey]?: PickSpec<Yielded<Source[Name]>>;
};

export type NotArray = object & { readonly [Symbol.unscopables]?: never };

type ElementOf<Source> = Source extends readonly (infer Item)[]
  ? ElementOf<Item>
  : NonNullable<Source>;

/** The nested shape that the picks select, with each method's result in its place. */
// prettier-ignore
export type Picked<Source, Picks> =
  Source extends null | undefined ? Source :
  Source extends readonly (infer Item)[] ? Picked<Item, Picks>[] :
  Members<Source extends object ? Source : Pick<Source, keyof Source>, Flat<Picks>>;

type Members<Source, Picks> = {
  -readonly [Name in keyof Pick<Source, Names<Picks> & keyof Source>]: [
    Under<Picks, Name>,
  ] extends [never]
    ? Yielded<Source[Name]>
    : Picked<Yielded<Source[Name]>, Under<Picks, Name>>;
} & unknown;

/** The union of all names and nested picks, without the arrays around them. */
type Flat<Picks> = Picks extends readonly (infer Pick)[] ? Flat<Pick> : Picks;
type Names<Picks> = Picks extends PropertyKey ? Picks : keyof Picks;
// prettier-ignore
type Under<Picks, Name> =
  Picks extends PropertyKey ? never : Name extends keyof Picks ? Picks[Name] : never;

/** `unknown`, or the unknown names beside known ones in nested picks, which `PickSpec` lets by. */
export type KnownPicks<Source, Picks> = [Strays<Source, Flat<Picks>>] extends [never]
  ? unknown
  : Problem<"there is no member named", Strays<Source, Flat<Picks>>>;

type Strays<Source, Pick> = Pick extends PropertyKey
  ? never
  : {
      [Name in keyof Pick]-?: Name extends keyof ElementOf<Source>
        ? Strays<Yielded<ElementOf<Source>[Name]>, Flat<Pick[Name]>>
        : Name;
    }[keyof Pick];
