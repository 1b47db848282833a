import type { AnyFunction } from "./checks.js";
import type { NameOf, SendProblems, SentOnce } from "./send-types.js";
import type { Settled } from "./settled.js";
import type { IfAll, NoneOf, Problem } from "./verdict-types.js";

/** For each key a step, an array of steps, or a nested spec. On an array, the spec of an element. */
export type TransformSpec<Hash> = Hash extends readonly (infer Item)[]
  ? TransformSpec<Item>
  : Hash extends object
    ? { readonly [Key in keyof Hash]?: Rule<Required<Hash>[Key]> }
    : never;

type Rule<Value> =
  Step<Value> | readonly [] | readonly [Step<Value>, ...LaterStep[]] | TransformSpec<Value>;
type Step<Value> = ((value: Value) => unknown) | NameOf<Value>;
/** Its input is the result of the step before, which `Checked` works out. */
type LaterStep = ((value: never) => unknown) | PropertyKey;

/** Types the parameters of steps and lets any spec by, so that `Checked` can name a fault. */
type Hinted<Hash> = {
  hints: object | Hints<Hash>;
  // Kept closed for a generic hash: TypeScript would match an open union by its literals alone.
}[Hash extends unknown ? "hints" : never];

// prettier-ignore
type Hints<Value> =
  Value extends readonly (infer Item)[] ? Hints<Item> :
  Value extends object ? { readonly [Key in keyof Value]?: Hint<Required<Value>[Key]> } :
  never;
type Hint<Value> =
  First<Value> | readonly [] | readonly [First<Value>, ...LaterStep[]] | Hints<Value>;
type First<Value> = ((value: Value) => unknown) | keyof Value;

/** The hash after the spec: each key has the result of its last step. */
// prettier-ignore
export type Transformed<Hash, Spec> =
  Hash extends null | undefined ? Hash :
  Hash extends readonly unknown[] ? { -readonly [Index in keyof Hash]: Transformed<Hash[Index], Spec> } :
  { [Key in keyof Hash]: Key extends keyof Spec ? After<Required<Hash>[Key], Spec[Key]> : Hash[Key] };

// prettier-ignore
type After<Value, Rule> =
  Rule extends (value: never) => infer Result ? Result :
  Rule extends PropertyKey ? SentOnce<Value, Rule, []> :
  Rule extends readonly [infer Head, ...infer Rest] ? After<After<Value, Head>, Rest> :
  Rule extends readonly [] ? Value :
  Transformed<Value, Rule>;

/** Any spec, or the spec's unknown keys and names, and its steps that do not connect. */
export type Checked<Hash, Spec> = IfAll<Sound<Hash, Spec>, Hinted<Hash>, Faults<Hash, Spec>>;

// For a generic hash this stays closed, so that an error shows it by name.
type Faults<Hash, Spec> = Hash extends readonly (infer Item)[]
  ? Faults<Item, Spec>
  : Settled<OnlyProblems<Problems<Hash, Spec>>>;

// Given an open `Problems` itself, `Extract` would unfold its every branch, without end.
type OnlyProblems<Found> = Found extends infer Each
  ? Extract<Each, Problem<string, unknown>>
  : never;

type Sound<Hash, Spec> = Spec extends unknown ? SoundOn<Hash, Spec> : never;

// prettier-ignore
type SoundOn<Hash, Spec> =
  Hash extends readonly (infer Item)[] ? SoundOn<Item, Spec> : Settled<SoundOnOne<Hash, Spec>>;

// prettier-ignore
type SoundOnOne<Hash, Spec> =
  Spec extends AnyFunction | readonly unknown[] ? "no" :
  // A spec whose type is `TransformSpec` has been checked by it. Only such a one can be empty.
  Record<never, never> extends Spec ?
    TransformSpec<Hash> extends Spec ? "yes" : NoneOf<Problems<Hash, Spec>> :
  NoneOf<Problems<Hash, Spec>>;

// prettier-ignore
type Problems<Value, Rule> =
  Rule extends (value: infer Input) => unknown ?
    [Value] extends [Input] ? never : Problem<"a step does not take", Value> :
  Rule extends PropertyKey ? SendProblems<Value, Rule, []> :
  Rule extends readonly [infer Head, ...infer Rest] ?
    Problems<Value, Head> | Problems<After<Value, Head>, Rest> :
  Rule extends readonly [] | undefined ? never :
  0 extends 1 & Value ? never :
  Value extends readonly (infer Item)[] ? Problems<Item, Rule> :
  Value extends null | undefined ? never :
  Rule extends object ?
    Value extends object ?
      {
        [Key in keyof Rule]-?: Key extends keyof Value
          ? Problems<Required<Value>[Key], Rule[Key]>
          : Problem<"there is no key named", Key>;
      }[keyof Rule] :
    Problem<"this is no hash", Value> :
  Problem<"this is no step", Rule>;
