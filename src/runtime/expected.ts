import { eachRefinement, ownMembers, refinementOf, type Member } from "../core/members.js";
import { isMethod, remembered } from "./scope.js";

/**
 * What the compiler saw. A refinement of the project is its names, in order and with a dot before
 * an accessor's. A list of the project is an array. What comes from a package is `Fixed`.
 */
export type Shape = string | Fixed | readonly Shape[];

export interface Fixed {
  /** The names to take. A later release may have more. */
  readonly only: string;
  /** This package's features never lose a name, so one that is missing shows a stale build. */
  readonly isFeature?: boolean;
  /** It is spread into the list, and stands for however many items it has now. */
  readonly isSpread?: boolean;
}

/** Returns the refinements, once they have turned out to be what the compiler saw. */
export function expected(value: unknown, shape: Shape, text: string): unknown {
  const stale = (): never => {
    throw new Error(
      `using: ${text} has other names than when this file was compiled. Clear your tool's cache, ` +
        "and check that the compiler resolves its import as the program does, and that no other " +
        "file changes it.",
    );
  };
  // So that what is no refinement at all gets the usual error.
  eachRefinement("using", value, () => {});
  if (typeof shape === "string")
    return namesOf(ownMembers(value) ?? stale()) === shape ? value : stale();
  if ("only" in shape) {
    const taken: unknown[] = [];
    eachRefinement("using", value, (members) => taken.push(only(members, shape.only)));
    if (!shape.isFeature) return taken;
    return taken.length === 1 && namesOf(ownMembers(taken[0])!) === shape.only ? taken : stale();
  }
  const items = Array.isArray(value) ? [...value] : stale();
  const spread = shape.findIndex((item) => (item as Fixed).isSpread);
  if (spread >= 0) items.splice(spread, 0, items.splice(spread, items.length - shape.length + 1));
  if (items.length !== shape.length) stale();
  return shape.map((item, index) => expected(items[index], item, text));
}

/** For refinements that the compiler could not see, where it has rewritten only calls. */
export function methodsOnly(refinements: unknown): unknown {
  eachRefinement("using", refinements, (members) => {
    const accessor = members.find((member) => !isMethod(member));
    if (accessor) {
      throw new TypeError(
        `using: "${String(accessor.key)}" is a getter or a setter, which can be refined only where ` +
          "the compiler can work out the names. Give using() a constant, or use refine().",
      );
    }
  });
  return refinements;
}

const names = /* @__PURE__ */ new WeakMap<readonly Member[], string>();
const parts = /* @__PURE__ */ new WeakMap<readonly Member[], Map<string, unknown>>();

const wordFor = (member: Member): string => (isMethod(member) ? "" : ".") + String(member.key);

function namesOf(members: readonly Member[]): string {
  return remembered(names, members, () => [...new Set(members.map(wordFor))].sort().join(" "));
}

/** The same refinement each time, so that a `using` in a function finds its region again. */
function only(members: readonly Member[], words: string): unknown {
  return remembered(
    remembered(parts, members, () => new Map()),
    words,
    () => refinementOf(members.filter((member) => words.split(" ").includes(wordFor(member)))),
  );
}
