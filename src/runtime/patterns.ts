// Destructuring reads its members by itself, so it is given a stand-in that has the refined getters.
import { accessorOf } from "./accessors.js";
import { Object, Proxy, WeakMap } from "./globals.js";
import { answer } from "./look-up.js";
import type { Definition, Scope } from "./scope.js";

const originals = /* @__PURE__ */ new WeakMap<object, unknown>();

/** What `const { name } = value` takes apart. It is the value itself unless a getter applies. */
export function destructured({ members }: Scope, value: unknown, ...names: string[]): unknown {
  const getterOf = (name: PropertyKey): Definition | undefined =>
    names.includes(name as string) ? accessorOf(members.get(name) ?? [], value) : undefined;
  if (value === null || value === undefined || !names.some(getterOf)) return value;
  const standIn = new Proxy(Object(value), {
    get: (_, name) => answer(getterOf(name), value, (value as Record<PropertyKey, unknown>)[name]),
  });
  originals.set(standIn, value);
  return standIn;
}

/** The result of `({ name } = value)`, which is never the stand-in. */
export function assigned(result: object): unknown {
  return originals.get(result) ?? result;
}
