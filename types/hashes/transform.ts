import type { Checked, Transformed } from "../../src/features/support/transform-types.js";

declare global {
  interface Object {
    /**
     * Returns a copy with the spec applied. Keys outside the spec stay, and absent keys stay absent.
     * @example ({ a: "x", b: [{ n: 10 }] }).transformWith({ a: "toUpperCase", b: { n: (n) => n * 3 } }) // { a: "X", b: [{ n: 30 }] }
     */
    transformWith<Hash extends object, const Spec extends object>(
      this: Hash,
      spec: Spec & Checked<Hash, Spec>,
    ): Transformed<Hash, Spec>;
    /**
     * Applies the spec to the hash itself and returns it. If a step throws, nothing has changed.
     * @example ({ name: " Ada " }).transformInPlace({ name: ["trim", "toUpperCase"] }) // { name: "ADA" }
     */
    transformInPlace<Hash extends object, const Spec extends object>(
      this: Hash,
      spec: Spec & Checked<Hash, Spec>,
    ): Transformed<Hash, Spec>;
  }
}
