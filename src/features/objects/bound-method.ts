import { sendingFeature } from "../../core/feature.js";
import { reject } from "../../core/reject.js";
import type { Find } from "../../core/within.js";
import { checkCount, checkName, type AnyFunction } from "../support/checks.js";

/** Unlike a filter over its keys, this works on `this` and on other generic receivers. */
export type HasMethod<Name extends PropertyKey> = { readonly [Key in Name]: AnyFunction };

export type Bound<Receiver, Name extends PropertyKey, Arity extends number> = Capped<
  MemberOf<Receiver & Pick<Inherited, Exclude<Name & keyof Inherited, keyof Receiver>>, Name>,
  Arity
> & { readonly receiver: Receiver; readonly name: Name };

/** Offers the right names and lets any by, so that the error of `HasMethod` names a wrong one. */
export type AnyName<Receiver> = keyof Receiver | (string & {});

type Inherited = typeof Object.prototype;
type MemberOf<Receiver, Name> = Receiver[Name & keyof Receiver];

// prettier-ignore
type Capped<Method, Arity extends number> =
  number extends Arity ? OmitThisParameter<Method> :
  Method extends (...args: infer Args) => infer Result ? (...args: First<Args, Arity>) => Result :
  never;

// prettier-ignore
type First<Args extends unknown[], Count, Taken extends unknown[] = [], Steps extends 0[] = []> =
  Steps["length"] extends Count ? Taken :
  Args extends [] ? Taken :
  Args extends [infer Next, ...infer Rest] ? First<Rest, Count, [...Taken, Next], [...Steps, 0]> :
  Args extends [(infer Next)?, ...infer Rest] ? First<Rest, Count, [...Taken, Next?], [...Steps, 0]> :
  Taken;

/**
 * Returns the method bound to the receiver. `arity` caps the number of arguments that it is given.
 * @example ["10", "10"].map(boundMethod(Number, "parseInt", 1)) // [10, 10]
 */
export function boundMethod<
  Receiver,
  Name extends AnyName<Receiver>,
  Arity extends number = number,
>(receiver: Receiver & HasMethod<Name>, name: Name, arity?: Arity): Bound<Receiver, Name, Arity>;
export function boundMethod(receiver: unknown, name: PropertyKey, arity?: number): unknown {
  return bind(receiver, name, arity);
}

function bind(receiver: unknown, name: PropertyKey, arity = Infinity, find?: Find): unknown {
  checkName("boundMethod", name);
  checkCount("boundMethod", arity);
  const [method] = find?.(receiver, name) ?? [
    (receiver as Record<PropertyKey, unknown> | undefined)?.[name],
  ];
  if (typeof method !== "function")
    reject("boundMethod", `a method named "${String(name)}"`, method);
  const bound = (...args: unknown[]): unknown =>
    Reflect.apply(method, receiver, args.slice(0, arity));
  return Object.defineProperties(bound, {
    length: { value: Math.min(method.length, arity) || 0 },
    name: { value: name },
    receiver: { value: receiver },
  });
}

/** Adds `boundMethod` to every value. */
export const Referable = /* @__PURE__ */ sendingFeature([Object], (find) => ({
  boundMethod(name: never, arity: never) {
    return bind(this, name, arity, find);
  },
}));
