import type { NameOf, Problem, Sendable, Sent } from "./send-types.js";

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

/** The hash after the spec: each key has the result of its last step. */
// prettier-ignore
export type Transformed<Hash, Spec> =
  Hash extends null | undefined ? Hash :
  Hash extends readonly unknown[] ? { -readonly [Index in keyof Hash]: Transformed<Hash[Index], Spec> } :
  { [Key in keyof Hash]: Key extends keyof Spec ? After<Required<Hash>[Key], Spec[Key]> : Hash[Key] };

// prettier-ignore
type After<Value, Rule> =
  Rule extends (value: never) => infer Result ? Result :
  Rule extends PropertyKey ? Sent<Value, Rule> :
  Rule extends readonly [infer First, ...infer Rest] ? After<After<Value, First>, Rest> :
  Rule extends readonly [] ? Value :
  Transformed<Value, Rule>;

/** `unknown`, or what `TransformSpec` cannot see: unknown keys, and steps that do not connect. */
// prettier-ignore
export type Checked<Hash, Spec> =
  // A spec that holds arrow functions is at first inferred as its constraint.
  TransformSpec<Hash> extends Spec ? unknown :
  [Problems<Hash, Spec>] extends [never] ? unknown :
  Problems<Hash, Spec>;

// prettier-ignore
type Problems<Value, Rule> =
  Rule extends (value: infer Input) => unknown ?
    [Value] extends [Input] ? never : Problem<"a step does not take", Value> :
  Rule extends PropertyKey ? Extract<Sendable<Value, Rule>, Problem<string, unknown>> :
  Rule extends readonly [infer First, ...infer Rest] ?
    Problems<Value, First> | Problems<After<Value, First>, Rest> :
  Rule extends readonly [] ? never :
  Value extends readonly (infer Item)[] ? Problems<Item, Rule> :
  Value extends null | undefined ? never :
  {
    [Key in keyof Rule]-?: Key extends keyof Value
      ? Problems<Required<Value>[Key], Rule[Key]>
      : Problem<"there is no key named", Key>;
  }[keyof Rule];
