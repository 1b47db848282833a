import { senders } from "../../generated/senders.js";
import { eachRefinement } from "../core/members.js";
import { callable } from "./calls.js";
import { Map, WeakMap } from "./globals.js";
import { answer, lookUp } from "./look-up.js";
import { probeFor } from "./probes.js";
import { resolverFor, unrefined } from "./resolver.js";
import { EMPTY, extend, remembered, type Definition, type Scope } from "./scope.js";
import { within } from "./sends.js";

/** What one region of source calls: a function for each name that it uses, and its scope. */
export interface Named {
  readonly [slot: number]: unknown;
  readonly scope: () => Scope;
}

export interface Region extends Named {
  readonly keyed: Keyed;
}

type Keyed = (
  receiver: unknown,
  name: unknown,
  member: unknown,
  text: string,
  isOptional?: boolean,
) => unknown;

/** Makes the slot of a name that is read or assigned. Only code that has one passes it. */
export type Accessors = (
  refined: readonly Definition[],
  name: string,
  isAssigned: boolean,
) => unknown;

const regions = /* @__PURE__ */ new WeakMap<Scope, Map<string, Named>>();
const withKeyed = /* @__PURE__ */ new WeakMap<Named, Region>();

/**
 * A `using` statement. `names` has a word for each slot: `tie` to call, `.last` to read, `=last` to
 * assign.
 */
export function open(
  parent: Scope | undefined,
  names: string,
  refinements: unknown[],
  accessors?: Accessors,
): Region {
  return regionOf(openNamed(parent, names, refinements, accessors));
}

/** The same for code with no computed call, whose bundle then lacks what those need. */
export function openNamed(
  parent: Scope | undefined,
  names: string,
  refinements: unknown[],
  accessors?: Accessors,
): Named {
  let scope = parent ?? EMPTY;
  eachRefinement("using", refinements, (members) => (scope = extend(scope, members)));
  return namedFor(scope, names, accessors);
}

/** For a hoisted function that runs before its `using`, whose refinements may not exist yet. */
export function attempt(refinements: () => unknown[]): unknown[] {
  try {
    const given = refinements();
    eachRefinement("using", given, () => {});
    return given;
  } catch {
    // If they are wrong, the statement itself will say so.
    return [];
  }
}

export function regionFor(scope: Scope, names: string, accessors: Accessors | undefined): Region {
  return regionOf(namedFor(scope, names, accessors));
}

function regionOf(named: Named): Region {
  return remembered(withKeyed, named, () => ({ ...named, keyed: keyedFor(named.scope()) }));
}

export function namedFor(scope: Scope, names: string, accessors: Accessors | undefined): Named {
  const known = remembered(regions, scope, () => new Map());
  return remembered(known, names, () => {
    const slots = names.split(" ").map((word) => {
      const name = word.replace(/^[.=]/, "");
      const refined = scope.members.get(name);
      if (name !== word) return accessors!(refined ?? [], name, word[0] === "=");
      return refined ? resolverFor(refined, lookUp, probeFor(name)) : unrefined;
    });
    return { ...slots, scope: () => scope };
  });
}

/** The resolver for computed names. A loop mostly calls one name, which is then looked up once. */
function keyedFor(scope: Scope): Keyed {
  let passed: unknown = NaN;
  let watched: Map<PropertyKey, readonly Definition[]> | undefined;
  return (receiver, name, member, text, isOptional) => {
    if (name !== passed) {
      // A method that sends names has to see the region, also where it is installed globally.
      watched ??= new Map([...senders.map((sender) => [sender, []] as const), ...scope.members]);
      const refined = watched.get(typeof name === "symbol" ? name : `${name}`);
      if (refined) {
        const found = refined.length > 0 ? lookUp(refined, receiver) : undefined;
        member = within(scope, answer(found, receiver, member));
      } else passed = name;
    }
    return callable(member, text, isOptional);
  };
}
