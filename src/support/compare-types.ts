import type { Argument, Problem, Sendable, Sent, Widened } from "./send-types.js";

/** No argument, or the value to compare with. */
export type EqualityArgs = [] | [value: Argument];
export type OrderArgs = [] | [value: string | number | bigint | boolean | Date];

export type Equality<Name, Args> = Args extends [infer Value]
  ? Predicate<Name, Value>
  : Comparison<Name>;

/** A bound need not be a value that the member can have, so only its kind has to fit. */
export type Order<Name, Args> = Args extends [infer Value]
  ? Predicate<Name, Widened<Value>>
  : Comparison<Name>;

export type Predicate<Name, Value> = <Receiver>(
  receiver: Receiver & Sendable<Receiver, Name> & Overlap<Sent<Receiver, Name>, Value>,
) => boolean;

export type Comparison<Name> = <Receiver>(
  a: Receiver & Sendable<Receiver, Name>,
  b: Receiver,
) => boolean;

// prettier-ignore
type Overlap<Member, Value> =
  [Extract<Member, Value> | Extract<Value, Member>] extends [never] ?
    Problem<"the member cannot be compared with", Value> :
  unknown;
