import type { Piped, Steps } from "../../src/features/support/pipe-types.js";

declare global {
  interface Function {
    /**
     * Composes functions from left to right. This one is given `this` and all the arguments.
     * @example ((n: number) => n - 2).pipe((n) => n * 3, (n) => n + 20)(5) // 29
     */
    // prettier-ignore
    pipe<
      This, Args extends unknown[],
      A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J, L = K, M = L,
    >(
      this: (this: This, ...args: Args) => A,
      ...next: Steps<A, B, C, D, E, F, G, H, I, J, K, L, M>
    ): Piped<This, Args, M>;
    /**
     * Composes any number of functions that each keep the type.
     * @example Math.abs.pipe(...[Math.sqrt, Math.sqrt])(-16) // 2
     */
    pipe<This, Args extends unknown[], Value>(
      this: (this: This, ...args: Args) => Value,
      ...next: readonly ((value: Value) => Value)[]
    ): Piped<This, Args, Value>;
  }
}
