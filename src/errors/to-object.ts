import { feature } from "../core/feature.js";
import { isObject } from "../core/kinds.js";
import { reject } from "../core/reject.js";
import { isA, isError } from "../support/checks.js";
import { put } from "../support/put.js";

/** An error as plain data. */
export interface ErrorObject {
  class: string;
  name: string;
  message: string;
  details: unknown;
  stack: string | undefined;
  /** An `ErrorObject` for an error, `null` for none, and otherwise a copy of the cause. */
  cause: unknown;
  code?: unknown;
  errors?: ErrorObject[];
}

type Data = Record<PropertyKey, unknown>;

const DEPTH_LIMIT = 100;
/** Objects that share children can unfold into exponentially many copies. */
const REPEAT_LIMIT = 100_000;

/**
 * Copies the error and its causes into plain data that `JSON.stringify` accepts.
 * @example toObject(new RangeError("Too far", { cause: 1n })).cause // "1"
 */
export function toObject(error: Error): ErrorObject {
  if (!isError(error)) reject("toObject", "an error", error);
  const ancestors: object[] = [];
  const seen = new Set<object>();
  let copies = 0;

  // Reading is guarded along with copying, since getters, proxies and `toJSON` may all throw.
  const field = (holder: object, key: PropertyKey): unknown => {
    const depth = ancestors.length;
    try {
      return copy((holder as Data)[key]);
    } catch {
      ancestors.length = depth;
      return "[Unreadable]";
    }
  };

  const copy = (value: unknown): unknown => {
    if (typeof value === "bigint" || typeof value === "symbol") return String(value);
    if (typeof value === "function") return undefined;
    if (!isObject(value)) return value;
    if (ancestors.includes(value)) return "[Circular]";
    const isTooOften = ++copies > REPEAT_LIMIT && copies - seen.add(value).size > 2 * REPEAT_LIMIT;
    if (isTooOften || ancestors.length > DEPTH_LIMIT) return "[Truncated]";
    ancestors.push(value);
    const result = isError(value) ? copyError(value) : copyData(value as Data);
    ancestors.pop();
    return result;
  };

  const copyError = (source: Error): Data => {
    const result: Data = {
      class: className(source),
      name: field(source, "name"),
      message: field(source, "message"),
      details: field(source, "details") ?? {},
      stack: field(source, "stack"),
      cause: field(source, "cause") ?? null,
    };
    const code = field(source, "code");
    if (code !== undefined) result.code = code;
    const errors = field(source, "errors");
    if (Array.isArray(errors)) result.errors = errors;
    return result;
  };

  const copyData = (source: Data): unknown => {
    const json = typeof source.toJSON === "function" ? source.toJSON() : source;
    if (json !== source) return copy(json);
    const list = isA("Map", source) || isA("Set", source) ? [...(source as never)] : source;
    if (Array.isArray(list)) return Array.from(list.keys(), (index) => field(list, index));
    const result = {};
    for (const key of Object.keys(source)) put(result, key, field(source, key));
    return result;
  };

  return copy(error) as ErrorObject;
}

/** From the prototype, since an own `constructor` is only data. */
function className(error: Error): string {
  try {
    return String(Object.getPrototypeOf(error).constructor.name);
  } catch {
    return "Error";
  }
}

export const Serializable = /* @__PURE__ */ feature([Error], {
  toObject() {
    return toObject(this);
  },
});
