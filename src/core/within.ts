// How a method that sends a name gets to see the `using` region in which its call was written.

/** What a region refines `name` to on `receiver`, in a box. A refinement of `skipped` does not count. */
export type Find = (
  receiver: unknown,
  name: PropertyKey,
  skipped?: object,
) => [member: unknown] | undefined;

export const WITHIN = /* @__PURE__ */ Symbol.for("augmented.within");

export interface Sender {
  /** The same method, for one region. */
  readonly [WITHIN]: (find: Find) => unknown;
}
