import { sendingFeature } from "../../core/feature.js";
import { reject } from "../../core/reject.js";
import type { Find } from "../../core/within.js";
import { checkDepth, isA, isName } from "../support/checks.js";
import { isCollection } from "../support/collections.js";
import { hasMember } from "../support/lookup.js";
import type { AnyPick, KnownPicks, NotArray, Picked, PickSpec } from "../support/pick-types.js";
import { put } from "../support/put.js";
import { callOrRead } from "../support/send.js";

type Data = Record<PropertyKey, unknown>;
/** Picks that are checked and flat: names, and pairs of a name and the plan for its value. */
type Plan = readonly (PropertyKey | readonly [PropertyKey, Plan])[];

/**
 * Collects the named members in a plain object, and calls those that are methods.
 * @example pick({ id: 1, age: 36, posts: [{ title: "A", body: "…" }] }, "id", { posts: "title" }) // { id: 1, posts: [{ title: "A" }] }
 */
export function pick<
  Source extends NonNullable<unknown>,
  const Picks extends readonly PickSpec<Source>[],
>(source: Source, ...picks: Picks & KnownPicks<Source, Picks>): Picked<Source, Picks>;
/**
 * Collects the named members of a value whose type is generic, such as `this` in a class.
 * @example pick({ id: 1, age: 36 }, "id") // { id: 1 }
 */
export function pick<Source, Name extends keyof Source>(
  source: Source & NotArray,
  ...names: Name[]
): Picked<Source, Name>;
/**
 * Collects the named members of each element, where the names are generic.
 * @example pick([{ id: 1, age: 36 }], "id") // [{ id: 1 }]
 */
export function pick<Item, Name extends keyof Item>(
  source: readonly (Item & NotArray)[],
  ...names: Name[]
): Picked<Item, Name>[];
// Of four overloads TypeScript reports only the last, and this one names a typo.
export function pick<
  Source extends NonNullable<unknown>,
  const Picks extends readonly AnyPick<Source>[],
>(source: Source, ...picks: Picks & KnownPicks<Source, Picks>): Picked<Source, Picks>;
export function pick(source: unknown, ...picks: unknown[]): unknown {
  return pickAll(source, picks);
}

function pickAll(source: unknown, picks: unknown[], find?: Find): unknown {
  if (source == null) reject("pick", "a value", source);
  // A list of names is a plan already.
  let names = 0;
  while (names < picks.length && isName(picks[names])) names++;
  const plan = names < picks.length ? toPlan(picks, 1, 0) : (picks as Plan);
  return Array.isArray(source) ? pickFrom(source, plan, 0, find) : collect(source, plan, 0, find);
}

function toPlan(picks: unknown, depth: number, arrayDepth: number): Plan {
  if (isName(picks)) return [picks];
  if (Array.isArray(picks)) {
    checkDepth("pick", arrayDepth, picks);
    return [...picks].flatMap((pick) => toPlan(pick, depth, arrayDepth + 1));
  }
  if (!isA("Object", picks)) reject("pick", "a name, an array or { name: picks }", picks);
  checkDepth("pick", depth, picks);
  return Reflect.ownKeys(picks as Data).map((name) => [
    name,
    toPlan((picks as Data)[name], depth + 1, arrayDepth),
  ]);
}

function pickFrom(source: unknown, plan: Plan, arrayDepth: number, find?: Find): unknown {
  if (!Array.isArray(source))
    return source == null ? source : collect(source, plan, arrayDepth, find);
  checkDepth("pick", arrayDepth, source);
  // Not `map`, which would run the constructor of a subclass.
  const picked = new Array<unknown>(source.length);
  source.forEach((item, index) => (picked[index] = pickFrom(item, plan, arrayDepth + 1, find)));
  return picked;
}

function collect(source: object, plan: Plan, arrayDepth: number, find?: Find): object {
  const result = {};
  for (let index = 0; index < plan.length; index++) {
    const entry = plan[index];
    const isNested = typeof entry === "object";
    const name = isNested ? entry[0] : entry;
    // What a refinement of Object adds counts as missing, as it does when it is installed.
    const refined = find?.(source, name, Object.prototype);
    // Most members are own, and that is the quickest question to ask.
    const isOwn = Object.prototype.hasOwnProperty.call(source, name);
    if (!isOwn && !refined && isAbsent(source, name)) continue;
    const value = callOrRead(source, refined ? refined[0] : (source as Data)[name]);
    put(result, name, isNested ? pickFrom(value, entry[1], arrayDepth, find) : value);
  }
  return result;
}

function isAbsent(source: object, name: PropertyKey): boolean {
  if (hasMember("pick", source, name)) return false;
  // A name that is asked of a set is meant for its elements.
  if (isCollection(Object(source)) && !("get" in source)) {
    reject("pick", `"${String(name)}" on a record or an array (use Array.from)`, source);
  }
  return true;
}

/** Adds `pick` to every value. */
export const Pickable = /* @__PURE__ */ sendingFeature([Object], (find) => ({
  pick(...picks: []) {
    return pickAll(this, picks, find);
  },
}));
