import type { Argument, Sendable, SentOnce, Widened } from "./send-types.js";
import type { IfAll, NoneOf, Problem } from "./verdict-types.js";

/** No argument, or the value to compare with. */
export type EqualityArgs = [] | [value: Argument];
export type OrderArgs = [] | [value: string | number | bigint | boolean | Date];

export type Equality<Name, Args> = Args extends [infer Value]
  ? Predicate<Name, Value>
  : Comparison<Name>;

/** A bound need not be a value that the member can have, so only its kind has to fit. */
export type Order<Name, Args> = Args extends [infer Value]
  ? Predicate<Name, Widened<Value>>
  : OrderComparison<Name>;

export type Predicate<Name, Value> = <Receiver>(
  receiver: Receiver & Sendable<Receiver, Name> & Overlap<Receiver, Name, Value>,
) => boolean;

export type Comparison<Name> = <Receiver>(
  a: Receiver & Sendable<Receiver, Name>,
  b: Receiver,
) => boolean;

export type OrderComparison<Name> = <Receiver>(
  a: Receiver & Sendable<Receiver, Name> & Ordered<Receiver, Name>,
  b: Receiver,
) => boolean;

type Ordered<Receiver, Name> = IfAll<
  Receiver extends unknown ? NoneOf<Textual<SentOnce<Receiver, Name, []>>> : never,
  unknown,
  Problem<"this member would be compared as text", Name>
>;

/** The objects that have no number to be compared by. */
// prettier-ignore
type Textual<Member> =
  0 extends 1 & Member ? never :
  Member extends { valueOf(): number | bigint | boolean } ? never :
  Member extends { [Symbol.toPrimitive](hint: "number"): number | bigint } ? never :
  Member extends string | null | undefined ? never :
  Member extends object ? Member :
  never;

/** One member of a union that overlaps is enough, as it is for an index that is a union. */
type Overlap<Receiver, Name, Value> = {
  yes: Problem<"the member cannot be compared with", Value>;
  no: unknown;
}[Disjoint<Receiver, Name, Value>];

type Disjoint<Receiver, Name, Value> = Receiver extends unknown
  ? Apart<Value, SentOnce<Receiver, Name, []>>
  : never;

// prettier-ignore
type Apart<Value, Member> =
  Value extends unknown ? NoneOf<Extract<Member, Value> | Extract<Value, Member>> : never;
