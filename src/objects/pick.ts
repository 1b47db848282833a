import { feature } from "../core/feature.js";
import { reject } from "../core/reject.js";
import { checkDepth, isA, isName } from "../support/checks.js";
import type { KnownPicks, NotArray, Picked, PickSpec } from "../support/pick-types.js";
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
export function pick(source: unknown, ...picks: unknown[]): unknown {
  return pickAll(source, picks);
}

function pickAll(source: unknown, picks: unknown[]): unknown {
  if (source == null) reject("pick", "a value", source);
  // A list of names is a plan already.
  let names = 0;
  while (names < picks.length && isName(picks[names])) names++;
  const plan = names < picks.length ? toPlan(picks, 1, 0) : (picks as Plan);
  return Array.isArray(source) ? pickFrom(source, plan, 0) : collect(source, plan, 0);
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

function pickFrom(source: unknown, plan: Plan, arrayDepth: number): unknown {
  if (!Array.isArray(source)) return source == null ? source : collect(source, plan, arrayDepth);
  checkDepth("pick", arrayDepth, source);
  return source.map((item) => pickFrom(item, plan, arrayDepth + 1));
}

function collect(source: object, plan: Plan, arrayDepth: number): object {
  const result = {};
  for (let index = 0; index < plan.length; index++) {
    const entry = plan[index];
    const isNested = typeof entry === "object";
    const name = isNested ? entry[0] : entry;
    if (!Object.prototype.hasOwnProperty.call(source, name) && !inherits(source, name)) continue;
    const value = callOrRead(source, (source as Data)[name]);
    put(result, name, isNested ? pickFrom(value, entry[1], arrayDepth) : value);
  }
  return result;
}

/** Stops before `Object.prototype`, which is known by a member so that any realm's counts. */
function inherits(source: object, name: PropertyKey): boolean {
  const parent: object | null = Object.getPrototypeOf(source);
  if (!parent || name === "constructor" || Object.hasOwn(parent, "isPrototypeOf")) return false;
  return Object.hasOwn(parent, name) || inherits(parent, name);
}

export const Pickable = /* @__PURE__ */ feature([Object], {
  pick(...picks: []) {
    return pickAll(this, picks);
  },
});
