import { reject } from "../../core/reject.js";

/** For a name that is no member of `receiver`: an entry of that name must not pass for absent. */
export function checkNoEntry(method: string, receiver: unknown, name: PropertyKey): void {
  const collection: Partial<Set<unknown>> = Object(receiver);
  if (
    typeof name !== "symbol" &&
    Symbol.iterator in collection &&
    typeof collection.has === "function" &&
    collection.has(name)
  ) {
    reject(method, `a member "${name}", not an entry (use Object.fromEntries)`, receiver);
  }
}
