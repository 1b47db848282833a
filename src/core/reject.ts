import { isObject } from "./kinds.js";

/** Names a value without running any of its code or printing all of it. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (typeof value === "function") return "a function";
  return isObject(value) ? (Array.isArray(value) ? "an array" : "an object") : String(value);
}

/** Every wrong argument ends here, so that all such errors read alike. */
export function reject(
  method: string,
  expected: string,
  got: unknown,
  Kind: ErrorConstructor = TypeError,
): never {
  throw new Kind(`${method}: expected ${expected}, got ${describe(got)}`);
}
