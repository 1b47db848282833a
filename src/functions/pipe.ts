import { feature } from "../core/feature.js";
import { checkFunction } from "../support/checks.js";
import type { Piped, Steps } from "../support/pipe-types.js";

type Fn = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Composes functions from left to right. The first is given `this` and all the arguments.
 * @example pipe((n: number) => n - 2, (n) => n * 3, (n) => n + 20)(5) // 29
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
export function pipe(first: Fn, ...next: (Fn | undefined)[]): Fn {
  checkFunction("pipe", first);
  for (const step of next) checkFunction("pipe", step);
  const steps = next as Fn[];

  let plan: Fn[] | undefined;
  const piped = function (this: unknown, ...args: unknown[]): unknown {
    plan ??= flatten(piped);
    let value = Reflect.apply(plan[0], this, args);
    for (let index = 1; index < plan.length; index++) {
      const step = plan[index];
      value = step(value);
    }
    return value;
  } as Pipeline;
  piped[PARTS] = [piped, first, steps];
  return piped;
}

const PARTS = /* @__PURE__ */ Symbol();

/** It lists itself, so that a wrapper which copied its properties is not mistaken for it. */
type Pipeline = Fn & { [PARTS]?: [self: Fn, first: Fn, next: Fn[]] };

/** Unwinds `f.pipe(g).pipe(h)…`, which would otherwise take a stack frame for each link. */
function flatten(pipeline: Pipeline): Fn[] {
  const links: Fn[][] = [];
  for (let parts = pipeline[PARTS]; parts?.[0] === pipeline; parts = pipeline[PARTS]) {
    pipeline = parts[1];
    links.push(parts[2]);
  }
  return [pipeline, ...links.reverse().flat()];
}

export const Chainable = /* @__PURE__ */ feature([Function], {
  pipe(...next: []) {
    return pipe(this, ...next);
  },
});
