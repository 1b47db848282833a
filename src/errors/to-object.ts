import { feature } from "../core/feature.js";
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

const UNREADABLE = "[Unreadable]";
const DEPTH_LIMIT = 100;
/** Objects that share children can unfold into exponentially many copies. */
const REPEAT_LIMIT = 100_000;

/**
 * Copies the error and its causes into plain data that `JSON.stringify` accepts.
 * @example toObject(new RangeError("Too far", { cause: 1n })).cause // "1"
 */
export function toObject(error: Error): ErrorObject {
  if (!isError(error)) reject("toObject", "an error", error);
  return copyObject(error, { ancestors: [], copies: 0, seen: undefined }) as ErrorObject;
}

interface Walk {
  readonly ancestors: object[];
  copies: number;
  seen: Set<object> | undefined;
}

function copy(value: unknown, walk: Walk): unknown {
  if (typeof value === "string" || value == null) return value;
  if (typeof value === "object") return copyObject(value, walk);
  if (typeof value === "bigint" || typeof value === "symbol") return String(value);
  return typeof value === "function" ? undefined : value;
}

function copyObject(value: object, walk: Walk): unknown {
  const { ancestors } = walk;
  if (ancestors.includes(value)) return "[Circular]";
  if (ancestors.length > DEPTH_LIMIT || repeatsTooOften(value, walk)) return "[Truncated]";
  ancestors.push(value);
  try {
    return isError(value) ? copyError(value, walk) : copyData(value as Data, walk);
  } catch {
    // Proxies, iterators and `toJSON` may all throw.
    return UNREADABLE;
  } finally {
    ancestors.pop();
  }
}

function repeatsTooOften(value: object, walk: Walk): boolean {
  const counted = ++walk.copies - REPEAT_LIMIT;
  return counted > 0 && counted - (walk.seen ??= new Set()).add(value).size > REPEAT_LIMIT;
}

function copyError(error: Error, walk: Walk): Data {
  const { name, message, details, stack, cause, code, errors } = fieldsOf(error as never);
  const result: Data = {
    class: className(error),
    name: copy(name, walk),
    message: copy(message, walk),
    details: copy(details, walk) ?? {},
    stack: copy(stack, walk),
    cause: copy(cause, walk) ?? null,
  };
  if (code !== undefined) result.code = copy(code, walk);
  const list = copy(errors, walk);
  if (Array.isArray(list)) result.errors = list;
  return result;
}

/** Reading by name is several times faster than guarding each read, so that is tried first. */
function fieldsOf(error: Data): Data {
  try {
    const { name, message, details, stack, cause, code, errors } = error;
    return { name, message, details, stack, cause, code, errors };
  } catch {
    return new Proxy({}, { get: (_, key) => read(error, key) });
  }
}

function copyData(source: Data, walk: Walk): unknown {
  const json = typeof source.toJSON === "function" ? source.toJSON() : source;
  if (json !== source) return copy(json, walk);
  const list = isA("Map", source) || isA("Set", source) ? [...(source as never)] : source;
  if (Array.isArray(list)) return Array.from(list, (item) => copy(item, walk));
  const result = {};
  for (const key of Object.keys(source)) put(result, key, copy(read(source, key), walk));
  return result;
}

function read(holder: Data, key: PropertyKey): unknown {
  try {
    return holder[key];
  } catch {
    return UNREADABLE;
  }
}

/** An own `constructor` that is no function is only data. Asking for the prototype is slow. */
function className(error: Error): string {
  try {
    return `${(typeof error.constructor === "function" ? error : Object.getPrototypeOf(error)).constructor.name}`;
  } catch {
    return "Error";
  }
}

export const Serializable = /* @__PURE__ */ feature([Error], {
  toObject() {
    return toObject(this);
  },
});
