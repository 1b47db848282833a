// The interface that version 0.1 compiled to. Packages that it built still import it.
import { eachRefinement, ownMembers, type Member } from "../core/members.js";
import { callable } from "./calls.js";
import { Object, WeakMap } from "./globals.js";
import { answer, isLocal, lookUpWith, type LookUp } from "./look-up.js";
import { methodsOnly } from "./methods-only.js";
import type { Probe } from "./probes.js";
import { resolverFor, unrefined, type Resolver } from "./resolver.js";
import { EMPTY, extend, isMethod, remembered, type Scope } from "./scope.js";

/** The names that one region of source calls, each followed by `(object) => name in object`. */
export type Names = () => readonly (string | Probe)[];

/** A resolver for each of the region's names, in their order. */
export interface Region extends ReadonlyArray<Resolver> {
  /** @internal */
  readonly scope: Scope;
}

const regions = /* @__PURE__ */ new WeakMap<Scope, WeakMap<Names, Region>>();

/** It reaches neither another realm nor an object with no prototype. */
const lookUp: LookUp = (refined, receiver) => lookUpWith(isLocal, refined, receiver);

/** A `using` statement. */
export function enter(parent: Region | undefined, names: Names, ...refinements: unknown[]): Region {
  let scope = parent?.scope ?? EMPTY;
  eachRefinement("using", methodsOnly(refinements), (members) => (scope = extend(scope, members)));
  return regionFor(scope, names);
}

/** A region whose hoisted function is called before its `using` statement has run. */
export function early(parent: Region | undefined, names: Names, given?: () => unknown): Region {
  try {
    return enter(parent, names, given?.() ?? []);
  } catch {
    // The refinements do not exist yet. If they are wrong, the statement itself will say so.
    return enter(parent, names);
  }
}

/** The region of the literal in `refinement(target, { … })`, which has to be evaluated first. */
export function literal(
  parent: Region | undefined,
  names: Names,
  open: (region: Region) => void,
): (define: (...args: unknown[]) => unknown, ...args: unknown[]) => unknown {
  const outer = parent?.scope ?? EMPTY;
  open(regionFor(outer, names));
  return (define, ...args) => {
    const refinement = define(...args);
    const methods: Member[] = ownMembers(refinement)?.filter(isMethod) ?? [];
    open(regionFor(extend(outer, methods), names));
    return refinement;
  };
}

/** The resolver for a computed name. */
export function keyed(
  region: Region,
  receiver: unknown,
  name: unknown,
  member: unknown,
  text: string,
  isOptional?: boolean,
): unknown {
  const refined = region.scope.members.get(typeof name === "symbol" ? name : `${name}`);
  return callable(answer(refined && lookUp(refined, receiver), receiver, member), text, isOptional);
}

function regionFor(scope: Scope, names: Names): Region {
  const known = remembered(regions, scope, () => new WeakMap());
  return remembered(known, names, () => {
    const list = names();
    const resolvers: Resolver[] = [];
    for (let index = 0; index < list.length; index += 2) {
      const refined = scope.members.get(list[index] as string);
      resolvers.push(refined ? resolverFor(refined, lookUp, list[index + 1] as Probe) : unrefined);
    }
    return Object.assign(resolvers, { scope });
  });
}
