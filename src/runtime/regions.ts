import { eachRefinement, ownMembers, type Member } from "../core/members.js";
import { isSameFeature } from "../core/same-feature.js";
import { callable } from "./calls.js";
import { lookUp, resolverFor, unrefined, type Probe, type Resolver } from "./resolver.js";

/** The names that one region of source calls, each followed by its probe. */
export type Names = () => readonly (string | Probe)[];

/** A resolver for each of the region's names, in their order. */
export interface Region extends ReadonlyArray<Resolver> {
  /** @internal */
  readonly scope: Scope;
}

/** The refinements in force. Both maps make it cheap to pass a `using` again. */
interface Scope {
  readonly members: ReadonlyMap<PropertyKey, readonly Member[]>;
  /** One of the last refinement, which `using` refuses and a literal passes over. */
  readonly getter: Member | undefined;
  readonly extended: WeakMap<readonly Member[], Scope>;
  readonly regions: WeakMap<Names, Region>;
}

const createScope = (members: Scope["members"], getter?: Member): Scope => ({
  members,
  getter,
  extended: new WeakMap(),
  regions: new WeakMap(),
});

const EMPTY = /* @__PURE__ */ createScope(/* @__PURE__ */ new Map());

/** A `using` statement. */
export function enter(parent: Region | undefined, names: Names, ...refinements: unknown[]): Region {
  let scope = parent?.scope ?? EMPTY;
  eachRefinement("using", refinements, (members) => {
    scope = extend(scope, members);
    if (scope.getter) {
      throw new TypeError(
        `using: "${String(scope.getter.key)}" is a getter or a setter, and only method calls ` +
          "can be refined lexically. Make it a method, or use refine() or augment().",
      );
    }
  });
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
    open(regionFor(extend(outer, ownMembers(refinement) ?? []), names));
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
  return callable(refined ? lookUp(refined, receiver, member) : member, text, isOptional);
}

function extend(scope: Scope, added: readonly Member[]): Scope {
  let extended = scope.extended.get(added);
  if (!extended) {
    const members = new Map(scope.members);
    for (const member of added.filter(isMethod)) {
      const earlier = members.get(member.key) ?? [];
      // As in Ruby, a repeat keeps the place that it had.
      if (!earlier.some((other) => isRepeat(member, other))) {
        members.set(member.key, [...earlier, member]);
      }
    }
    extended = createScope(
      members,
      added.find((member) => !isMethod(member)),
    );
    scope.extended.set(added, extended);
  }
  return extended;
}

function isMethod({ descriptor }: Member): boolean {
  return "value" in descriptor;
}

function isRepeat(member: Member, other: Member): boolean {
  return (
    member.owner === other.owner && (isSameFeature(member, other) || member.home === other.home)
  );
}

function regionFor(scope: Scope, names: Names): Region {
  let region = scope.regions.get(names);
  if (!region) {
    const list = names();
    const resolvers: Resolver[] = [];
    for (let index = 0; index < list.length; index += 2) {
      const refined = scope.members.get(list[index] as string);
      resolvers.push(refined ? resolverFor(refined, list[index + 1] as Probe) : unrefined);
    }
    region = Object.assign(resolvers, { scope });
    scope.regions.set(names, region);
  }
  return region;
}
