import type { Settled } from "./settled.js";

/** Up to twelve steps, each of which takes the result of the one before. */
export type Steps<A, B, C, D, E, F, G, H, I, J, K, L, M> = [
  step1?: (value: A) => B,
  step2?: (value: B) => C,
  step3?: (value: C) => D,
  step4?: (value: D) => E,
  step5?: (value: E) => F,
  step6?: (value: F) => G,
  step7?: (value: G) => H,
  step8?: (value: H) => I,
  step9?: (value: I) => J,
  step10?: (value: J) => K,
  step11?: (value: K) => L,
  step12?: (value: L) => M,
];

/** The composed function. Its result is the last step's, never one that the context asks for. */
export type Piped<This, Args extends unknown[], Result> = unknown extends This
  ? (...args: Args) => Settled<Result>
  : (this: This, ...args: Args) => Settled<Result>;
