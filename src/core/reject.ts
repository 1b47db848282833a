/** Names a value without running any of its code or printing all of it. */
export function describe(value: unknown): string {
  if (typeof value === "string") return `"${value.slice(0, 60)}"`;
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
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
