// An object of methods that reaches `refinement` by a detour: it is spread, returned or passed on.
// Which refinement it belongs to is known only at run time, by the functions that they share.
import { ownDescriptor, ownKeys } from "../core/intrinsics.js";
import { ownMembers, type Member } from "../core/members.js";
import { Error, Set, WeakMap } from "./globals.js";
import { isInstalled } from "./own.js";
import { regionFor, type Accessors, type Region } from "./regions.js";
import { EMPTY, extend, remembered, type Definition, type Scope } from "./scope.js";

/** A region whose slots pass each use on to the refinements that have adopted it so far. */
export interface Link extends Region {
  /** @internal */
  join(members: readonly Member[]): void;
  /** @internal */
  methods?: object;
}

type Slot = (...args: unknown[]) => unknown;

const links = /* @__PURE__ */ new WeakMap<object, Link[]>();

export function linkable(parent: Scope | undefined, names: string, accessors?: Accessors): Link {
  const outer = parent ?? EMPTY;
  const groups: Member[][] = [];
  let region = regionFor(outer, names, accessors);
  const slots = names.split(" ").map(
    (_, index): Slot =>
      (...args) =>
        (region[index] as Slot)(...args),
  );
  const self: Link = {
    ...slots,
    scope: () => region.scope(),
    keyed: (...args) => region.keyed(...args),
    join(members) {
      for (const member of members) {
        const group = groups.find(([one]) => one.owner === member.owner && one.key === member.key);
        if (group) group.push(member);
        else groups.push([member]);
      }
      const definitions = groups.map((group) => definitionOf(group, self.methods));
      region = regionFor(extend(outer, definitions), names, accessors);
    },
  };
  return self;
}

/** What the methods see of one member, which several refinements may define. */
function definitionOf(group: readonly Member[], methods: object | undefined): Definition {
  const yields = (): boolean => group.some(isInstalled);
  const [first] = group;
  const agree = group.every(({ descriptor }) => codeOf(descriptor) === codeOf(first.descriptor));
  const chosen = agree ? first : group.find(({ home }) => home === methods);
  if (chosen) return { ...chosen, yields };
  const get = (): never => {
    throw new Error(
      `using: two refinements share a method that uses "${first.key.toString()}", and define that ` +
        "differently. Make the shared methods in a function, and call it for each refinement.",
    );
  };
  return { ...first, descriptor: { get }, yields };
}

function codeOf({ value, get, set }: PropertyDescriptor): object {
  return value ?? get ?? set;
}

/** Returns the methods, and remembers their region. */
export function link(region: Link, methods: object): object {
  region.methods = methods;
  for (const key of ownKeys(methods)) {
    const code = codeOf(ownDescriptor(methods, key)!);
    // A function that is written elsewhere may be in any number of such objects.
    if (typeof code === "function") remembered(links, code, () => []).push(region);
  }
  return methods;
}

/** Returns the refinement. `latest` stand in where each function has been wrapped on the way. */
export function adopt(refinement: unknown, ...latest: (Link | undefined)[]): unknown {
  const members = ownMembers(refinement)!;
  const found = members.flatMap(({ descriptor }) => links.get(codeOf(descriptor)) ?? []);
  for (const region of new Set(found.length > 0 ? found : latest)) region?.join(members);
  return refinement;
}
