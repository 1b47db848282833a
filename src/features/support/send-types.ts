import type { Settled } from "./settled.js";
import type { IfAll, NoneOf, Problem } from "./verdict-types.js";

/** As a constraint, this keeps `"a"` and `1` literal and leaves arrays and objects as they are. */
export type Argument = string | number | bigint | boolean | symbol | object | null | undefined;

/** `string` for `"a"`, `number` for `1`, and so on. */
// prettier-ignore
export type Widened<Value> =
  Value extends string ? string :
  Value extends number ? number :
  Value extends bigint ? bigint :
  Value extends boolean ? boolean :
  Value;

/** What a member gives when it is sent: a method's result, or the member itself. */
export type Yielded<Member> = Member extends (...args: never) => infer Result ? Result : Member;

/** The result of sending `Name` to `Receiver`. */
export type Sent<Receiver, Name, Args extends readonly unknown[] = []> =
  | SentOnce<Receiver, Name, Args>
  // The same again, as `T["id"]`, which generic code can also assign to.
  | { yes: Receiver[Name & keyof Receiver]; no: never }[IsRead<Receiver, Name, Receiver>];

// prettier-ignore
type IsRead<Receiver, Name, Whole> =
  Receiver extends unknown ?
    0 extends 1 & Receiver ? "no" :
    [Name] extends [keyof Receiver] ?
      // Not for a union, whose other members may have a method of this name.
      NoneOf<Extract<Receiver[Name], (...args: never) => unknown>> & ([Whole] extends [Receiver] ? "yes" : never) :
    "no" :
  never;

/** `Sent`, for a receiver that is known. */
export type SentOnce<Receiver, Name, Args extends readonly unknown[]> = Receiver extends unknown
  ? Name extends unknown
    ? Settled<Outcome<MemberOf<Receiver, Name>, Args>>
    : never
  : never;

/** `unknown` where `Receiver` answers to `Name` with `Args`, and the reason where it does not. */
export type Sendable<Receiver, Name, Args extends readonly unknown[] = []> = IfAll<
  Answers<Receiver, Name, Args>,
  unknown,
  SendProblems<Receiver, Name, Args>
>;

// prettier-ignore
type Answers<Receiver, Name, Args extends readonly unknown[]> =
  Name extends unknown ?
    Receiver extends unknown ?
      Args extends readonly [infer First, ...infer Rest] ?
        AnswersWith<Receiver, Name, First, Rest> :
      NoneOf<SendProblems<Receiver, Name, Args>> :
    never :
  never;

/** The first argument is often an element, and as generic as the receiver. */
type AnswersWith<Receiver, Name, First, Rest extends unknown[]> = First extends unknown
  ? NoneOf<SendProblems<Receiver, Name, [First, ...Rest]>>
  : never;

/** A function that sends `Name` to whatever it is given, provided that the value answers to it. */
export type Sender<Name, Args extends readonly unknown[] = []> = <Receiver>(
  receiver: Receiver & Sendable<Receiver, Name, Args>,
) => Sent<Receiver, Name, Args>;

/** The names that `Receiver` answers to with no arguments. */
export type NameOf<Receiver, Name extends keyof Receiver = keyof Receiver> = Name extends unknown
  ? Fits<Receiver[Name], [], Name>
  : never;

type OperatorName = "+" | "-" | "*" | "/" | "%" | "**";

// prettier-ignore
type MemberOf<Receiver, Name> =
  Name extends keyof Receiver ? Receiver[Name] :
  [Receiver, Name] extends [number, OperatorName] ? (operand: number) => number :
  [Receiver, Name] extends [bigint, OperatorName] ? (operand: bigint) => bigint :
  [Receiver, Name] extends [string, "+"] ? (operand: string | number) => string :
  // What every object or function inherits, such as `toString`, is not among its keys.
  Receiver extends Record<Name & PropertyKey, infer Inherited> ? Inherited :
  never;

// prettier-ignore
export type SendProblems<Receiver, Name, Args extends readonly unknown[]> =
  0 extends 1 & Receiver ? never :
  Receiver extends null | undefined ? Problem<"the receiver may be nullish for", Name> :
  // A name that is only known to be a string, a number or a symbol cannot be checked.
  number extends Name ? never :
  string extends Name ? never :
  symbol extends Name ? never :
  Name extends unknown ? MemberProblem<MemberOf<Receiver, Name>, Name, Args> :
  never;

// prettier-ignore
type MemberProblem<Member, Name, Args extends readonly unknown[]> =
  [Member] extends [never] ? Problem<"there is no member named", Name> :
  [Fits<Member, Args, true>] extends [never] ? Problem<"the arguments do not fit", Name> :
  never;

// prettier-ignore
type Fits<Member, Args extends readonly unknown[], Then> =
  0 extends 1 & Member ? Then :
  [NonNullable<Member>] extends [never] ? (Args extends readonly [] ? Then : never) :
  [NonNullable<Member>] extends [(...args: never) => unknown] ?
    [Chosen<NonNullable<Member>, Args>] extends [never] ? never : Then :
  Args extends readonly [] ? Then : never;

// prettier-ignore
type Outcome<Member, Args extends readonly unknown[]> =
  [Member] extends [never] ? unknown :
  Member extends (...args: never) => infer Last ?
    [Chosen<Member, Args>] extends [never] ? Last : Chosen<Member, Args>[0] :
  Member;

/** The result, in a box, of the first of a method's last four overloads that takes `Args`. */
// prettier-ignore
type Chosen<Method, Args extends readonly unknown[]> =
  Method extends {
    (...args: infer A1): infer R1;
    (...args: infer A2): infer R2;
    (...args: infer A3): infer R3;
    (...args: infer A4): infer R4;
  } ?
    [...Args] extends A1 ? [R1] :
    [...Args] extends A2 ? [R2] :
    [...Args] extends A3 ? [R3] :
    [...Args] extends A4 ? [R4] :
    never :
  never;
