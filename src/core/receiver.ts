import type { Refinement } from "./members.js";

/** A constructor as a target in its own right. */
export interface Statics<Class> {
  readonly [Symbol.toStringTag]: "Statics";
  /** Carries the type to `this`. It is absent at run time. */
  readonly "~class"?: Class;
}

/** The type of `this` in a refinement of `Target`. */
// prettier-ignore
export type Receiver<Target> =
  Target extends Statics<infer Class> ? Class :
  Target extends ObjectConstructor ? NonNullable<unknown> :
  Target extends CallableFunction | NewableFunction ? InstanceOf<Target> :
  Exact<Target>;

/** TypeScript gives a generic class the prototype `Box<any>`, so ask its constructor first. */
// prettier-ignore
type InstanceOf<Class> =
  Class extends abstract new (...args: never) => infer Instance ? Exact<Instance> :
  Class extends { readonly prototype: infer Prototype } ?
    unknown extends Prototype ? Class : Exact<Prototype> :
  Class;

/** Unboxes the primitives, and takes the `any` out of the built-in collections. */
/* eslint-disable @typescript-eslint/no-wrapper-object-types */
// prettier-ignore
type Exact<Value> =
  Value extends String ? string :
  Value extends Number ? Value extends { toFixed: unknown } ? number : Value :
  Value extends Symbol ? symbol :
  Value extends BigInt ? bigint :
  Value extends (infer Item)[] ? HasAny<Value, Item, unknown[]> :
  Value extends Map<infer Key, infer Item> ? HasAny<Value, Key | Item, Map<unknown, unknown>> :
  Value extends Set<infer Item> ? HasAny<Value, Item, Set<unknown>> :
  Value extends { valueOf(): boolean } ? boolean :
  Value;
/* eslint-enable @typescript-eslint/no-wrapper-object-types */

type HasAny<Value, Item, Instead> = 0 extends 1 & Item ? Instead : Value;

/**
 * The function in this union makes TypeScript infer each method's result before it reads the
 * callback. Inferred any later, the result would silently be `any`. The rest admits getters.
 */
export type InlineMethods = Record<
  PropertyKey,
  ((...args: never[]) => unknown) | NonNullable<unknown> | null | undefined
>;

/** That early, a method's siblings are known by name alone. `refinement()` types them in full. */
export type InlineThis<Receiver, Names extends PropertyKey> = Receiver &
  Record<Exclude<Names, keyof Receiver>, (...args: unknown[]) => unknown>;

/** Returns its input unchanged, typed with the methods that the scope gives it. */
export type Lens<Given> = <Value>(value: Value) => MethodsOn<Value, Given> & Value;

/** Distributed, so that a generic value gets the methods of its constraint. */
type MethodsOn<Value, Given> = Value extends unknown ? MethodsFor<Value, Given> : never;

/** Later refinements come first, because TypeScript takes the first overload that fits. */
// prettier-ignore
type MethodsFor<Value, Given> =
  Given extends readonly [] ? unknown :
  Given extends readonly [...infer Earlier, infer Last] ?
    MethodsFor<Value, Last> & MethodsFor<Value, Earlier> :
  Given extends readonly (infer Item)[] ? MethodsOfEach<Value, Item> :
  Given extends Refinement<infer Receiver, infer Methods> ?
    [Value] extends [Accepted<Receiver>] ? WithoutAny<Methods> : unknown :
  unknown;

/** TypeScript cannot infer a getter that uses `this`, and falls back to `any`. */
type WithoutAny<Methods> = {
  [Name in keyof Methods]: HasAny<Methods[Name], Methods[Name], unknown>;
};

/** An array that is no tuple has a union for its items, and the value gets the methods of all. */
type MethodsOfEach<Value, Item> = (
  Item extends Refinement ? (methods: MethodsFor<Value, Item>) => void : never
) extends (methods: infer All) => void
  ? All
  : unknown;

type Accepted<Receiver> = unknown[] extends Receiver
  ? Receiver | readonly unknown[]
  : Map<unknown, unknown> extends Receiver
    ? Receiver | ReadonlyMap<unknown, unknown>
    : Set<unknown> extends Receiver
      ? Receiver | ReadonlySet<unknown>
      : Receiver;
