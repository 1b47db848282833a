import { apply, ownKeys } from "../core/intrinsics.js";
import { isObject } from "../core/kinds.js";
import { Error, Object, TypeError } from "./globals.js";

const { call: callMethod } = Function.prototype;

/** `fn.call(receiver, …)` without reading `fn.call`, which a proxy would see. */
export const call = /* @__PURE__ */ callMethod.bind(callMethod) as (
  fn: unknown,
  receiver: unknown,
  ...args: unknown[]
) => unknown;

/** For a tag or a callee in parentheses. A nullish member stays so, for an optional call. */
export function bind(member: unknown, receiver: unknown): unknown {
  return typeof member === "function"
    ? (...args: unknown[]): unknown => apply(member, receiver, args)
    : member;
}

/** `bind`, with the receiver evaluated before a getter could change the variable that holds it. */
export function bound(receiver: unknown, member: unknown): unknown {
  return bind(member, receiver);
}

/** Stands where a bare parenthesis would change how the code before it is parsed. */
export function same(value: unknown): unknown {
  return value;
}

interface Gate {
  (value: unknown): Gate | undefined;
  last(value: unknown): unknown;
}

/** `when(a)?.(b)?.last(c)` stops at the first nullish value, and is no branch in a coverage report. */
export const when: Gate = /* @__PURE__ */ Object.assign(
  (value: unknown) => (value === null || value === undefined ? undefined : when),
  { last: same },
);

/** Converts a computed name once, though it is used twice. A nullish receiver must fail first. */
export function key(receiver: unknown, name: unknown): unknown {
  if (!isObject(name) || receiver == null) return name;
  return ownKeys({ [name as unknown as string]: 0 })[0];
}

/** What to call for `member`. JavaScript evaluates the arguments before it rejects a callee. */
export function callable(member: unknown, text: string, isOptional?: boolean): unknown {
  return typeof member === "function" ? member : notCallable(member, text, isOptional);
}

function notCallable(member: unknown, text: string, isOptional?: boolean): unknown {
  if (isOptional && member == null) return member;
  return function fail(): never {
    const error = new TypeError(`${text} is not a function`);
    Error.captureStackTrace?.(error, fail);
    throw error;
  };
}
