// A conditional type on a type parameter stays unresolved, and nothing is assignable to it. But
// TypeScript does resolve an *index* by its constraint. So each check gives a verdict, distributed
// over its subject, and the verdict is used as an index. A generic value is then judged by what its
// constraint promises.
import type { Settled } from "./settled.js";

/** Nothing is assignable to this, so TypeScript prints the message in its error. */
export interface Problem<Message extends string, Subject> {
  readonly problem: [Message, Subject];
}

export type Verdict = "yes" | "no";

export type NoneOf<Problems> = Settled<[Problems] extends [never] ? "yes" : "no">;

/** `Then` if every one of the verdicts is "yes", and otherwise `Else`. */
export type IfAll<Verdicts extends Verdict, Then, Else> = {
  yes: Then;
  no: Else;
}["no" extends Verdicts ? Verdicts & "no" : "yes"];
