import type { Member } from "../core/members.js";
import { isSameFeature } from "../core/same-feature.js";
import { Map, WeakMap } from "./globals.js";

export interface Definition extends Member {
  /** Whether the member that the receiver really has takes this one's place at the moment. */
  readonly yields?: () => boolean;
}

/** The refinements in force. The second map makes it cheap to pass a `using` again. */
export interface Scope {
  /** The definitions of each name, the latest last. */
  readonly members: ReadonlyMap<PropertyKey, readonly Definition[]>;
  readonly extended: WeakMap<readonly Definition[], Scope>;
}

export const EMPTY: Scope = { members: new Map(), extended: new WeakMap() };

export function extend(scope: Scope, added: readonly Definition[]): Scope {
  return remembered(scope.extended, added, () => {
    const members = new Map(scope.members);
    for (const member of added) {
      const earlier = members.get(member.key) ?? [];
      // As in Ruby, a repeat keeps the place that it had.
      if (!earlier.some((other) => isRepeat(member, other))) {
        members.set(member.key, [...earlier, member]);
      }
    }
    return { members, extended: new WeakMap() };
  });
}

function isRepeat(member: Member, other: Member): boolean {
  return (
    member.owner === other.owner && (isSameFeature(member, other) || member.home === other.home)
  );
}

export function isMethod({ descriptor }: Member): boolean {
  return "value" in descriptor;
}

interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function remembered<Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  make: () => Value,
): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}
