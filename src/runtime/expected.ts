// The check that a refinement from another file still fits the code that was compiled against it.
import { isArray } from "../core/intrinsics.js";
import { eachRefinement, ownMembers, refinementOf, type Member } from "../core/members.js";
import { Error, Map, WeakMap } from "./globals.js";
import { isMethod, remembered } from "./scope.js";

/**
 * What the compiler saw. A refinement of the project is its names, in order and with a dot before
 * an accessor's. A list of the project is an array. What comes from a package is `Fixed`.
 */
export type Shape = string | Fixed | readonly Shape[];

export interface Fixed {
  /** The names to take. A later release may have more. */
  readonly only: string;
  /** It is spread into the list, and stands for however many items it has now. */
  readonly isSpread?: boolean;
}

/**
 * Returns the refinements, unless a name that the file uses has been added or removed since it was
 * compiled. `used` has each name that it calls and, with a dot, each that it reads or assigns.
 */
export function expected(value: unknown, shape: Shape, text: string, used?: string): unknown {
  if (isAsSeen(value, shape)) return value;
  const taken = take(value, shape);
  const [then, now] = [wordsSeen(shape), membersIn(taken)];
  const uses = used?.split(" ");
  const isUsed = (word: string): boolean =>
    !!uses?.some((use) => use === word || `.${use}` === word);
  const stale = (word: string, change: string): never => {
    throw new Error(
      `using: "${word.replace(/^\./, "")}" has been ${change} ${text} since this file was compiled. ` +
        "Compile it again, with your tool's cache cleared. If that does not help, another file " +
        `changes ${text}, or the compiler does not resolve its import as the program does.`,
    );
  };
  for (const member of now) {
    const word = wordFor(member);
    // Without `used`, a new method that is missed throws by itself, and only the rest would be quiet.
    const matters = uses ? isUsed(word) : !isMethod(member) || member.key in member.owner;
    if (matters && !then.includes(word)) stale(word, "added to");
  }
  const words = now.map(wordFor);
  for (const word of then) if (isUsed(word) && !words.includes(word)) stale(word, "removed from");
  return taken;
}

/** The fast path, for a `using` in a function that runs often. */
function isAsSeen(value: unknown, shape: Shape): boolean {
  if (!isArray(shape)) {
    const members = ownMembers(value);
    return !!members && namesOf(members) === ((shape as Fixed).only ?? shape);
  }
  return (
    isArray(value) &&
    value.length === shape.length &&
    shape.every((item, index) => isAsSeen(value[index], item))
  );
}

/** The refinements as they are now, without the names that a package has gained. */
function take(value: unknown, shape: Shape): unknown {
  const { only } = shape as Fixed;
  if (only !== undefined) {
    const taken: unknown[] = [];
    eachRefinement("using", value, (members) => taken.push(withOnly(members, only)));
    return taken;
  }
  if (!isArray(shape) || !isArray(value)) return value;
  // Items may have come, gone and moved, so each is known by its names.
  const seen = shape.map(wordsSeen);
  let last = -1;
  return value.map((item) => {
    const words = membersIn(item).map(wordFor);
    const scores = seen.map((names) => words.filter((word) => names.includes(word)).length);
    const best = scores.reduce((most, score) => (score > most ? score : most), 0);
    if (best > 0) {
      const next = scores.indexOf(best, last + 1);
      last = next < 0 ? scores.indexOf(best) : next;
      // Where the item that was seen is still there, this one is no new release of it.
      const isAdded =
        value.length > shape.length && value.some((one) => isAsSeen(one, shape[last]));
      return isAdded && !shape[last].isSpread ? item : take(item, shape[last]);
    }
    // A new item beside a package's spread list is taken to be the package's.
    return shape[last]?.isSpread || shape[last + 1]?.isSpread ? [] : item;
  });
}

function wordsSeen(shape: Shape): string[] {
  return isArray(shape)
    ? shape.flatMap(wordsSeen)
    : ((shape as Fixed).only ?? shape).split(" ").filter((word) => word);
}

function membersIn(refinements: unknown): Member[] {
  const all: Member[] = [];
  eachRefinement("using", refinements, (members) => all.push(...members));
  return all;
}

const names = /* @__PURE__ */ new WeakMap<readonly Member[], string>();
const parts = /* @__PURE__ */ new WeakMap<readonly Member[], Map<string, unknown>>();

const wordFor = (member: Member): string => (isMethod(member) ? "" : ".") + member.key.toString();

function namesOf(members: readonly Member[]): string {
  return remembered(names, members, () =>
    members
      .map(wordFor)
      .sort()
      .filter((word, index, all) => word !== all[index - 1])
      .join(" "),
  );
}

/** The same refinement each time, so that a `using` in a function finds its region again. */
function withOnly(members: readonly Member[], words: string): unknown {
  return remembered(
    remembered(parts, members, () => new Map()),
    words,
    () => refinementOf(members.filter((member) => words.split(" ").includes(wordFor(member)))),
  );
}
