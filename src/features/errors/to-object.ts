import { feature } from "../../core/feature.js";
import { reject } from "../../core/reject.js";
import { isError } from "../support/checks.js";
import { isOpaque } from "../support/keyed.js";
import { className, contentOf, kindOf, summaryOf } from "../support/plain-data.js";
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
  /** What a `SuppressedError` holds. */
  error?: unknown;
  suppressed?: unknown;
}

export interface ToObjectOptions<Name extends string = string> {
  /** Further fields for each error: their names, or `true` for all own enumerable ones. */
  readonly include?: readonly Name[] | boolean | undefined;
}

/** An error as plain data, with the further fields that it may have. */
export type ErrorObjectWith<Name extends string> = ErrorObject &
  // An override that knows no options is compared with `any` for the names.
  (unknown extends Name ? unknown : { [Key in Name]?: unknown });

type Data = Record<PropertyKey, unknown>;

const UNREADABLE = "[Unreadable]";
const DEPTH_LIMIT = 100;
/** Objects that share children can unfold into exponentially many copies. */
const REPEAT_LIMIT = 100_000;

/**
 * Copies the error and its causes into plain data, with the further fields that `include` names.
 * @example toObject(Object.assign(new Error(), { status: 404 }), { include: ["status"] }).status // 404
 */
export function toObject<Name extends string = string>(
  error: Error,
  options: ToObjectOptions<Name> | undefined,
): ErrorObjectWith<Name>;
/**
 * Copies the error and its causes into plain data that `JSON.stringify` accepts.
 * @example toObject(new RangeError("Too far", { cause: 1n })).cause // "1"
 */
export function toObject(error: Error): ErrorObject;
export function toObject(error: Error, options?: ToObjectOptions): ErrorObject {
  if (!isError(error)) reject("toObject", "an error", error);
  // As the callback of `map`, it is given an index here. An inherited option is nobody's wish.
  const include = options && Object.hasOwn(options, "include") && options.include;
  if (
    include &&
    include !== true &&
    !(Array.isArray(include) && include.every((name) => typeof name === "string"))
  ) {
    reject("toObject", "include to be an array of names, or true", include);
  }
  if (running) return copyWithin(running, error, include) as ErrorObject;
  try {
    running = {
      ancestors: [],
      copies: 0,
      seen: undefined,
      include,
      calls: 1,
      marker: undefined,
      outlines: undefined,
    };
    return copyObject(error, running) as ErrorObject;
  } finally {
    running = undefined;
  }
}

interface Walk {
  readonly ancestors: object[];
  copies: number;
  seen: Set<object> | undefined;
  include: ToObjectOptions["include"];
  /** How many calls of `toObject` are under way. */
  calls: number;
  /** While an outline is made, what stands for every object in it. */
  marker: string | undefined;
  /** The marker that each outline becomes if it is handed back. */
  outlines: Map<object, string> | undefined;
}

/** A getter or a `toJSON` may call `toObject` again, and has no way to pass the walk along. */
let running: Walk | undefined;

/**
 * An inner call joins the walk, so that cycles and limits hold across it. Where the walk has only a
 * marker for the error, the caller still expects fields, and gets an outline: the primitive ones.
 */
function copyWithin(walk: Walk, error: Error, include: Walk["include"]): unknown {
  if (walk.marker) return walk.marker;
  const outer = walk.include;
  walk.include = include;
  walk.calls++;
  try {
    const result = copyObject(error, walk);
    if (typeof result !== "string" || result === UNREADABLE) return result;
    walk.marker = result;
    const outline = copyError(error, walk);
    (walk.outlines ??= new Map()).set(outline, result);
    return outline;
  } finally {
    walk.include = outer;
    walk.calls--;
    walk.marker = undefined;
  }
}

function copy(value: unknown, walk: Walk): unknown {
  if (typeof value === "string" || value == null) return value;
  if (typeof value === "object") return copyObject(value, walk);
  if (typeof value === "bigint" || typeof value === "symbol") return String(value);
  return typeof value === "function" ? undefined : value;
}

function copyObject(value: object, walk: Walk): unknown {
  const { ancestors } = walk;
  const marker = walk.marker ?? walk.outlines?.get(value);
  if (marker) return marker;
  if (ancestors.includes(value)) return "[Circular]";
  if (ancestors.length > DEPTH_LIMIT) {
    // Endless fresh branches never repeat, so a cut counts as a repeat for each call that copies it.
    walk.copies += walk.calls;
    return "[Truncated]";
  }
  if (repeatsTooOften(value, walk)) return "[Truncated]";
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
    class: className(error, "Error"),
    name: copy(name, walk),
    message: copy(message, walk),
    details: copy(details, walk) ?? {},
    stack: copy(stack, walk),
    cause: copy(cause, walk) ?? null,
  };
  if (code !== undefined) result.code = copy(code, walk);
  const list = copy(errors, walk);
  if (Array.isArray(list)) result.errors = list;
  if (name === "SuppressedError") addFields(result, error, ["error", "suppressed"], walk);
  const { include } = walk;
  if (include) addFields(result, error, include === true ? Object.keys(error) : include, walk);
  return result;
}

function addFields(result: Data, error: object, names: readonly string[], walk: Walk): void {
  for (const name of names) {
    if (name in error && !Object.hasOwn(result, name)) {
      put(result, name, copy(read(error as Data, name), walk));
    }
  }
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
  const isPlain = source.constructor === Object || Array.isArray(source);
  const summary = !isPlain && summaryOf(source);
  if (summary) return summary;
  let content = typeof source.toJSON === "function" ? source.toJSON() : source;
  if (content !== source) return copy(content, walk);

  if (!isPlain) content = contentOf(source);
  if (Array.isArray(content)) return Array.from(content, (item) => copy(item, walk));
  if (content !== source) return copy(content, walk);
  const keys = Object.keys(source);
  if (keys.length === 0 && isOpaque(source) && source.length !== 0) return `[${kindOf(source)}]`;
  const result = {};
  for (const key of keys) put(result, key, copy(read(source, key), walk));
  return result;
}

function read(holder: Data, key: PropertyKey): unknown {
  try {
    return holder[key];
  } catch {
    return UNREADABLE;
  }
}

/** Adds `toObject` to errors. */
export const Serializable = /* @__PURE__ */ feature([Error], {
  toObject(options: never) {
    return toObject(this, options);
  },
});
