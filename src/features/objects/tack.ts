import { feature } from "../../core/feature.js";
import { isObject } from "../../core/kinds.js";
import { reject } from "../../core/reject.js";
import { checkKeyed } from "../support/keyed.js";
import type { NoneOf } from "../support/verdict-types.js";

/** The target with the members, in place of any of the same name. */
export type Tacked<Target, Members> = {
  yes: Target & Members;
  no: Omit<Target, keyof Members> & Members;
}[Keeps<Target, Members>];

/** Whether the members fit the target's own, so that it is still a `Target`. */
type Keeps<Target, Members> = Target extends unknown
  ? NoneOf<Misfit<Pick<Target, keyof Target & keyof Members>, Members>>
  : never;
type Misfit<Shared, Members> = [keyof Shared] extends [never] ? never : Exclude<Members, Shared>;

/**
 * Defines the members on the target as they are written, getters too, and returns the target.
 * @example tack({ name: "Ada" }, { greet() { return `Hi, ${this.name}`; } }).greet() // "Hi, Ada"
 */
export function tack<Target extends object, Members extends object>(
  target: Target,
  members: Members & ThisType<Tacked<Target, Members>>,
): Tacked<Target, Members> {
  if (!isObject(target)) reject("tack", "an object to add members to", target);
  if (typeof members !== "object" || !members || Array.isArray(members)) {
    reject("tack", "an object of members", members);
  }
  checkKeyed("tack", members);
  // Checked first, so that a refusal leaves the target as it was.
  for (const key of Reflect.ownKeys(members)) {
    const present = Object.getOwnPropertyDescriptor(target, key);
    if (!(present ? present.configurable : Object.isExtensible(target))) {
      reject("tack", `a target on which "${String(key)}" is not frozen`, target);
    }
  }
  const descriptors = Object.getOwnPropertyDescriptors(members);
  return Object.defineProperties(target, descriptors) as Tacked<Target, Members>;
}

/** Adds `tack` to objects. */
export const Tackable = /* @__PURE__ */ feature([Object], {
  tack(members: never) {
    return tack(this, members);
  },
});
