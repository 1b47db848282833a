import { WITHIN, type Find, type Sender } from "../core/within.js";
import { bind, callable, key } from "./calls.js";
import { hasOwn, WeakMap } from "./globals.js";
import { answer, lookUp, proxyAnswer } from "./look-up.js";
import { remembered, type Scope } from "./scope.js";

const variants = /* @__PURE__ */ new WeakMap<Scope, WeakMap<object, unknown>>();

/** If `method` is one of this package's that send names, its variant that sees the scope. */
export function within(scope: Scope, method: unknown): unknown {
  if (typeof method !== "function" || !hasOwn(method, WITHIN)) return method;
  const known = remembered(variants, scope, () => new WeakMap());
  return remembered(known, method, () => (method as unknown as Sender)[WITHIN](finderFor(scope)));
}

function finderFor(scope: Scope): Find {
  return (receiver, name, skipped) => {
    const refined = scope.members.get(typeof name === "number" ? `${name}` : name);
    const found = refined && lookUp(refined, receiver);
    if (!found || found.owner === skipped || found.yields?.()) return undefined;
    return [within(scope, answer(found, receiver, proxyAnswer(receiver, name)))];
  };
}

/** A whole method call but for its arguments, for places where no variable can be declared. */
export function method(
  scope: Scope,
  receiver: unknown,
  computed: unknown,
  text: string,
  isOptional?: boolean,
): unknown {
  const name = key(receiver, computed) as PropertyKey;
  const member = (receiver as Record<PropertyKey, unknown>)[name];
  const refined = scope.members.get(typeof name === "symbol" ? name : `${name}`);
  const found = answer(refined && lookUp(refined, receiver), receiver, member);
  return bind(callable(within(scope, found), text, isOptional), receiver);
}
