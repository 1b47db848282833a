import { each, isArray, sourceOf } from "./intrinsics.js";
import { membersFrom, ownMembers, refinementOf, type Member, type Refinement } from "./members.js";
import type { Receiver, Statics } from "./receiver.js";
import { isObject } from "./kinds.js";
import { reject } from "./reject.js";
import { mayUseSuper, withoutText } from "./super-source.js";
import { linkSuper } from "./super.js";

const STATICS = Symbol.for("augmented.statics");

/**
 * Pairs methods with a target, and installs nothing. A constructor stands for its prototype, and
 * any other object for itself.
 * @example refine(refinement(String, { shout() { return `${this}!`; } }), (r) => r("hi").shout()); // "hi!"
 */
export function refinement<Target extends object, Methods extends object>(
  target: Target,
  methods: Methods & ThisType<Receiver<Target> & Methods>,
): Refinement<Receiver<Target>, Methods> {
  return refinementOf(checkedMembers("refinement", target, methods)) as Refinement<never, never>;
}

/**
 * Targets a constructor itself, where the bare constructor would stand for its prototype.
 * @example refine(statics(Date), { now: () => 0 }, () => Date.now()); // 0
 */
export function statics<Class extends CallableFunction | NewableFunction>(
  Class: Class,
): Statics<Class> {
  if (typeof Class !== "function") reject("statics", "a constructor", Class);
  return { [Symbol.toStringTag]: "Statics", [STATICS]: Class } as Statics<Class>;
}

export function checkedMembers(method: string, target: unknown, methods: unknown): Member[] {
  if (!isObject(target) || ownMembers(target)) {
    reject(method, "the target to be a constructor or an object, and no refinement", target);
  }
  if (typeof methods !== "object" || !methods || isArray(methods) || ownMembers(methods)) {
    reject(method, "the methods to be an object of functions", methods);
  }
  const owner = ownerOf(target);
  const members = membersFrom(owner, methods, methods);
  let source = "";
  each(members, (member) => {
    checkMember(method, member);
    const { value, get, set } = member.descriptor;
    source += `${sourceOf(value ?? get)}\n${sourceOf(set)}\n`;
  });
  if (mayUseSuper(source) && !linkSuper(methods, owner) && mayUseSuper(withoutText(source))) {
    reject(method, "methods that use super to be in an object that is not frozen", methods);
  }
  return members;
}

export function checkMember(method: string, { key, descriptor }: Member): void {
  const { value, get, set } = descriptor;
  if (typeof value !== "function" && !get && !set) {
    reject(method, `"${String(key)}" in the methods to be a function or a getter`, value);
  }
}

export function ownerOf(target: object): object {
  if (typeof target !== "function") return (target as { [STATICS]?: object })[STATICS] ?? target;
  return isObject(target.prototype) ? target.prototype : target;
}
