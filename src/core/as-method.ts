import { reject } from "./reject.js";

/** Only a member can say `this is`, so these are members. */
interface Narrowing<This, Args extends unknown[], Is> {
  guard(this: This, ...args: Args): this is Is;
  assertion(this: This, ...args: Args): asserts this is Is;
}

/** A further argument that nobody gives, which makes TypeScript go on to the next overload. */
type PassOver = [notThisOverload: never];

/** TypeScript first tries an overload without looking at a generic function. `Args` is then this. */
type NotYetInferred = [notYetInferred: "augmented"];

/**
 * Any function passes for an assertion. Only a real one has the same type inferred for `Is` and for
 * `Twin`, and the others leave them at their different defaults.
 */
// prettier-ignore
type IfAssertion<Args, Is, Twin> =
  { is: Twin } extends { is: Is } ? [] :
  Args extends NotYetInferred ? [] : PassOver;

// An overload with three type parameters or more starts with those of the plain one, so that
// `asMethod<string, [], number>` means the plain one.

/**
 * Turns a function whose parameters are all alike, as in `max(...numbers)`, into a method.
 * @example refine(refinement(Number, { atLeast: asMethod(Math.max) }), (r) => r(1).atLeast(2)); // 2
 */
export function asMethod<All extends readonly unknown[] = unknown[], Result = unknown>(
  fn: (...all: All) => Result,
  ...nothing: All[number][] extends All ? [] : PassOver
): (this: All[number], ...args: All) => Result;
/** Turns a type guard into a method that narrows its receiver. */
export function asMethod<This, Args extends unknown[], _Result, Is extends This = never>(
  fn: (receiver: This, ...args: Args) => receiver is Is,
): Narrowing<This, Args, Is>["guard"];
/** Turns an assertion function into a method that narrows its receiver. */
export function asMethod<
  This,
  Args extends unknown[] = NotYetInferred,
  _Result = void,
  Is extends This = never,
  Twin extends This = This,
>(
  fn: (receiver: This, ...args: Args) => asserts receiver is Is | Twin,
  ...nothing: IfAssertion<Args, Is, Twin>
): Narrowing<This, Args, Is>["assertion"];
/**
 * Turns a function that takes its receiver first into a method, and keeps its generics and its `length`.
 * @example refine(refinement(String, { toInt: asMethod(parseInt) }), (r) => r("ff").toInt(16)); // 255
 */
export function asMethod<This, Args extends unknown[], Result>(
  fn: (receiver: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result;
/** Turns a function whose type cannot be carried over into a method. `augmented wrap` writes its typing. */
export function asMethod(
  fn: (...all: never) => unknown,
): (
  this: "asMethod cannot type this function. Use: npx augmented wrap",
  ...args: unknown[]
) => unknown;
/**
 * No call gets this far. Where `asMethod` is passed on, as in `functions.map(asMethod)`, TypeScript sees
 * only the last overload and infers nothing, so a stricter result would refuse code that is right.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function asMethod(fn: (...all: never) => unknown): (this: unknown, ...args: any[]) => any;
/* @__NO_SIDE_EFFECTS__ */
export function asMethod(fn: (...all: never[]) => unknown): unknown {
  if (typeof fn !== "function") reject("asMethod", "a function", fn);
  // A constant, which the engine folds into the call.
  const target = fn;
  const method = function (this: never, ...args: never[]): unknown {
    return target(this, ...args);
  };
  return Object.defineProperty(method, "length", { value: Math.max(fn.length - 1, 0) });
}
