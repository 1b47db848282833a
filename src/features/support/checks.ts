import { isObject } from "../../core/kinds.js";
import { reject } from "../../core/reject.js";

export type AnyFunction = (...args: never) => unknown;
export type AnyClass<Instance = unknown> = abstract new (...args: never) => Instance;

export function isName(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "symbol" || typeof value === "number";
}

/** Whether `value` is a built-in of this kind. Unlike `instanceof`, it holds across realms. */
export function isA(kind: string, value: unknown): boolean {
  return {}.toString.call(value) === `[object ${kind}]`;
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || isA("Error", value) || isA("DOMException", value);
}

/** Arrow functions and methods have no `prototype`. Nor has a bound class, so its name counts. */
export function isClass(value: unknown): value is new (...args: unknown[]) => unknown {
  return typeof value === "function" && (isObject(value.prototype) || /^bound /.test(value.name));
}

export function checkName(method: string, value: unknown): void {
  if (!isName(value)) reject(method, "a member's name", value);
}

export function checkFunction(method: string, value: unknown): void {
  if (typeof value !== "function") reject(method, "a function", value);
}

export function checkString(method: string, value: unknown): void {
  if (typeof value !== "string") reject(method, "a string", value);
}

export function checkCount(method: string, value: number): void {
  // No variable: webpack 5.114's minifier inlines this, and gives one the name of a caller's parameter.
  if (!(typeof value === "number" && value >= 0 && Math.floor(value) === value)) {
    reject(
      method,
      "a whole number from 0, or Infinity",
      value,
      typeof value === "number" ? RangeError : TypeError,
    );
  }
}

/** The limit catches a circular spec too, and long before the stack would overflow. */
export function checkDepth(method: string, depth: number, spec: unknown): void {
  if (depth > 100) reject(method, "at most 100 levels and nothing circular", spec, RangeError);
}
