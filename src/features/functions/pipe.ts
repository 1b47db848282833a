/* eslint-disable prefer-rest-params -- `withLength` needs a wrapper that names one parameter. */
import { feature } from "../../core/feature.js";
import { checkFunction } from "../support/checks.js";
import type { Piped, Steps } from "../support/pipe-types.js";
import type { Settled } from "../support/settled.js";
import { withLength } from "../support/with-length.js";

type Fn = (this: unknown, ...args: unknown[]) => unknown;

/** Lets a call by only in TypeScript's first pass, which leaves a generic function unread. */
type WhileUnread<Args, Result> = [unknown[], unknown] extends [Args, Result] ? unknown : never;

/**
 * Composes functions from left to right. The first is given `this` and all the arguments.
 * @example pipe((n: number) => n - 2, (n) => n * 3, (n) => n + 20)(5) // 29
 */
// prettier-ignore
export function pipe<
  This, Args extends unknown[],
  A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L,
>(
  // This overload types the steps that are written in place, and then gives way to the next. There
  // a step after `get<Reply = Json>` would be given an open `Reply`, in place of its default.
  this: WhileUnread<Args, A>,
  first: (this: This, ...args: Args) => A,
  ...next: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M>
): Piped<This, Args, M>;
/**
 * Composes functions from left to right, and stays as generic as the first.
 * @example pipe(<T,>(value: T) => value, Array.of)("a") // ["a"]
 */
// prettier-ignore
export function pipe<
  This, Args extends unknown[],
  A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L,
>(
  first: (this: This, ...args: Args) => A,
  ...next: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M>
  // Not `Piped`: TypeScript keeps the generics of `first` only where this is plainly a function.
): (this: This, ...args: Args) => Settled<M>;
/**
 * Composes functions from left to right, where a step needs the first one's default types.
 * @example pipe(<T = number,>(text: string): T => JSON.parse(text), Math.abs)("-1") // 1
 */
// prettier-ignore
export function pipe<
  This, Args extends unknown[],
  A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L,
>(
  first: (this: This, ...args: Args) => A,
  ...next: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M>
): Piped<This, Args, M>;
/**
 * Composes any number of functions that each keep the type.
 * @example pipe(Math.abs, ...[Math.sqrt, Math.sqrt])(-16) // 2
 */
export function pipe<This, Args extends unknown[], Value>(
  first: (this: This, ...args: Args) => Value,
  ...next: readonly ((value: Value) => Value)[]
): Piped<This, Args, Value>;
export function pipe(first: Fn, ...next: unknown[]): Fn {
  return compose(first, next as Fn[]);
}

function compose(first: Pipeline, next: Fn[]): Fn {
  checkFunction("pipe", first);
  for (let index = 0; index < next.length; index++) checkFunction("pipe", next[index]);
  const second = next[0];
  const third = next[1];
  // The fast path: the engine can inline steps that are not in a loop.
  const isShort = next.length > 0 && next.length < 3 && !first[PARTS];
  const call: Fn = isShort
    ? function (_first) {
        const value = second(Reflect.apply(first, this, arguments));
        return third ? third(value) : value;
      }
    : function (_first) {
        return run(piped, this, arguments);
      };
  const piped: Pipeline = withLength(call, first.length);
  piped[PARTS] = [piped, first, next];
  return piped;
}

const PARTS = /* @__PURE__ */ Symbol();

/** It lists itself, so that a wrapper which copied its properties is not mistaken for it. */
type Pipeline = Fn & { [PARTS]?: [self: Fn, first: Fn, next: Fn[]] };

/** Unwinds `f.pipe(g).pipe(h)…`, which would otherwise take a stack frame for each link. */
function run(pipeline: Pipeline, receiver: unknown, args: IArguments): unknown {
  const links: Fn[][] = [];
  for (let parts = pipeline[PARTS]; parts?.[0] === pipeline; parts = pipeline[PARTS]) {
    pipeline = parts[1];
    links.push(parts[2]);
  }
  let value = Reflect.apply(pipeline, receiver, args);
  while (links.length > 0) for (const step of links.pop()!) value = step(value);
  return value;
}

/** Adds `pipe` to functions. */
export const Chainable = /* @__PURE__ */ feature([Function], {
  pipe(...next: []) {
    return compose(this, next);
  },
});
