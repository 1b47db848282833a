type Probed = Partial<Map<unknown, unknown>>;

const WITHOUT_SIZE = /^(Weak(Map|Set)|Headers|FormData|URLSearchParams)$/;

/**
 * Whether `value` keeps its content in entries, as a `Set` or `Headers` does, and not in its keys.
 * Being iterable is not enough: axios's headers are, and keep theirs in keys.
 */
export function isCollection(value: Probed): boolean {
  // With `in`, since some proxies complain of a read of what they lack.
  if (!("has" in value) || typeof value.has !== "function") return false;
  const isSized = typeof value.size === "number" && Symbol.iterator in value;
  return isSized || WITHOUT_SIZE.test(value[Symbol.toStringTag]!);
}
