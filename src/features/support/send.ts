import { reject } from "../../core/reject.js";
import type { Find } from "../../core/within.js";
import { checkNoEntry } from "./no-entry.js";

/** Uses a member by name: an operator is applied, a function is called, and the rest is read. */
export function send(
  method: string,
  receiver: unknown,
  name: PropertyKey,
  args?: readonly unknown[],
  find?: Find,
): unknown {
  if (receiver == null) reject(method, `a receiver for "${String(name)}"`, receiver);
  const operator = typeof receiver !== "object" && operatorFor(receiver, name);
  if (operator) {
    const count = args?.length ?? 0;
    if (count !== 1) reject(method, `1 operand for "${String(name)}"`, count);
    return operator(receiver as number, args![0] as number);
  }
  const refined = find?.(receiver, name);
  const member = refined ? refined[0] : (receiver as Record<PropertyKey, unknown>)[name];
  if (member === undefined) checkNoEntry(method, receiver, name);
  if (args?.length && typeof member !== "function") {
    reject(method, `"${String(name)}" to be a method`, member);
  }
  return callOrRead(receiver, member, args);
}

/** The last part of a send, for callers that have looked the member up themselves. */
export function callOrRead(receiver: unknown, member: unknown, args?: readonly unknown[]): unknown {
  return typeof member === "function" ? Reflect.apply(member, receiver, args ?? []) : member;
}

type Operator = (a: number, b: number) => number;

const OPERATORS = {
  __proto__: null as never,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
} as Record<PropertyKey, Operator>;

function operatorFor(receiver: unknown, name: PropertyKey): Operator | false {
  const type = typeof receiver;
  const applies = type === "number" || type === "bigint" || (type === "string" && name === "+");
  return applies && OPERATORS[name];
}
