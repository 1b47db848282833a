import { openFrame, runInFrame } from "./context.js";
import { keepPrimitivesFast } from "./fast-prototypes.js";
import { isArray } from "./intrinsics.js";
import {
  membersOf,
  ownMembers,
  type Member,
  type Refinement,
  type Refinements,
} from "./members.js";
import type { InlineMethods, InlineThis, Lens, Receiver } from "./receiver.js";
import { checkedMembers } from "./refinement.js";
import { isThenable } from "./kinds.js";
import { reject } from "./reject.js";
import { enterScope, leaveScope, suspendScope } from "./scope.js";
import type { Frame } from "./state.js";

/** What `refine` returns for a callback's result: any thenable becomes a promise. */
export type Refined<Result> =
  Result extends PromiseLike<unknown> ? Promise<Awaited<Result>> : Result;

/**
 * Installs refinements while `callback` runs, across its `await`s, and returns its result.
 * @example refine([Tieable], () => [1, 2].tie(0)); // [1, 0, 2]
 */
export function refine<const Given extends Refinements, Result>(
  refinements: Given,
  callback: (lens: Lens<Given>) => Result,
): Refined<Result>;
/**
 * Adds `methods` to `target` while `callback` runs, across its `await`s, and returns its result.
 * @example refine(Array, { second() { return this[1]; } }, (r) => r([1, 2]).second()); // 2
 */
export function refine<
  Target extends object,
  Methods extends InlineMethods,
  Result,
  Names extends PropertyKey = never,
>(
  target: Target,
  methods: Methods & Record<Names, unknown> & ThisType<InlineThis<Receiver<Target>, Names>>,
  callback: (lens: Lens<Refinement<Receiver<Target>, Methods>>) => Result,
): Refined<Result>;
export function refine(first: unknown, second: unknown, third?: unknown): unknown {
  // An array can be a target too. Then an object of methods follows it.
  const givenRefinements =
    third === undefined && (ownMembers(first) || (isArray(first) && typeof second !== "object"));
  if (givenRefinements) return runScope(membersOf("refine", first), second);
  return runScope(checkedMembers("refine", first, second), third);
}

const lens = (value: unknown): unknown => value;

function runScope(members: readonly Member[], callback: unknown): unknown {
  if (typeof callback !== "function") reject("refine", "the callback to be a function", callback);
  const kind = (callback as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (kind === "GeneratorFunction" || kind === "AsyncGeneratorFunction") {
    throw new TypeError(
      "refine: the callback is a generator function, whose body would run after the scope has " +
        "ended. Consume the generator inside a plain callback, or use using().",
    );
  }

  keepPrimitivesFast();
  const frame = openFrame();
  let settling: Promise<unknown> | undefined;
  try {
    return runInFrame(frame, () => {
      enterScope(frame, members);
      if (kind === "AsyncFunction") suspendScope(frame);
      const result: unknown = callback(lens);
      if (!isThenable(result)) return result;
      suspendScope(frame);
      // Inside the frame, so that a lazy thenable does its work in the scope.
      return (settling = leaveAfter(result, frame));
    });
  } finally {
    if (!settling) leaveScope(frame);
  }
}

async function leaveAfter(result: PromiseLike<unknown>, frame: Frame): Promise<unknown> {
  try {
    return await result;
  } finally {
    leaveScope(frame);
  }
}
