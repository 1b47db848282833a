/* eslint-disable prefer-rest-params -- `withLength` needs a wrapper that names one parameter. */
import { feature } from "../../core/feature.js";
import { isThenable } from "../../core/kinds.js";
import { reject } from "../../core/reject.js";
import { checkFunction, isClass, type AnyClass, type AnyFunction } from "../support/checks.js";
import type { Settled } from "../support/settled.js";
import { withLength } from "../support/with-length.js";

export type ErrorClasses = AnyClass | readonly AnyClass[];

export type Caught<Classes> = Classes extends readonly (infer Class)[]
  ? Caught<Class>
  : Classes extends AnyClass<infer Instance>
    ? Instance
    : never;

/** A value, or a function that makes one from the error. */
export type Fallback<Classes, Value> =
  ((error: Caught<Classes>) => Value) | Exclude<Value, AnyFunction>;

/** The function, with the fallback among its results. */
export type Rescued<This, Args extends unknown[], Result, Value> = unknown extends This
  ? (...args: Args) => OrFallback<Result, Value>
  : (this: This, ...args: Args) => OrFallback<Result, Value>;

/** A result, or the fallback: in a promise if the result is one. */
export type OrFallback<Result, Value> = [Result] extends [never] ? Value : EachOr<Result, Value>;

// prettier-ignore
type EachOr<Result, Value> =
  Result extends PromiseLike<unknown> ? Settled<0 extends 1 & Result ? unknown : Promise<Awaited<Result> | Awaited<Value>>> :
  (0 extends 1 & Result ? never : Result) | Value;

/**
 * Returns a function that gives the fallback when `fn` throws or rejects with one of the classes.
 * @example rescues(decodeURIComponent, URIError, "?")("%") // "?"
 */
export function rescues<This, Args extends unknown[], Result, Classes extends ErrorClasses, Value>(
  fn: (this: This, ...args: Args) => Result,
  classes: Classes,
  fallback: Fallback<Classes, Value>,
  // Not `Rescued`: TypeScript keeps the generics of `fn` only where this is plainly a function.
): (this: This, ...args: Args) => OrFallback<Result, Value>;
export function rescues(fn: () => unknown, classes: ErrorClasses, fallback: unknown): unknown {
  checkFunction("rescues", fn);
  const listed = [classes].flat();
  for (const Class of listed) {
    if (!isClass(Class)) reject("rescues", "a class or an array of classes", Class);
  }
  const rescue = (error: unknown): unknown => {
    if (!listed.some((Class) => error instanceof Class)) throw error;
    return typeof fallback === "function" ? fallback(error) : fallback;
  };
  const rescued = function (this: unknown, _first: unknown): unknown {
    try {
      const result: unknown = Reflect.apply(fn, this, arguments);
      return isThenable(result) ? Promise.resolve(result).catch(rescue) : result;
    } catch (error) {
      return rescue(error);
    }
  };
  return withLength(rescued, fn.length);
}

/** Adds `rescues` to functions. */
export const Rescuable = /* @__PURE__ */ feature([Function], {
  rescues(classes: never, fallback: never) {
    return rescues(this, classes, fallback);
  },
});
