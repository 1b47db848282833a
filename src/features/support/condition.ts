/** Any value but a function. Only functions inherit `Symbol.hasInstance`. */
export type NotCallable =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | (object & { readonly [Symbol.hasInstance]?: never })
  | { readonly [key: string]: unknown; readonly [Symbol.hasInstance]?: never };

/** A value, or a function of the receiver, judged by its truthiness. */
export type Condition<Receiver> =
  ((receiver: Receiver) => unknown) | NotCallable | null | undefined;

export function holds<Receiver>(condition: Condition<Receiver>, receiver: Receiver): boolean {
  return !!(typeof condition === "function" ? condition(receiver) : condition);
}
