// Which built-ins a function is for, by the first parameter of each of its overloads.
import type ts from "typescript";
import { BUILT_INS, type BuiltIn } from "../built-ins.js";
import { CALL } from "../typings.js";
import type { Probe } from "./probe.js";

/**
 * What one side of a union is for. `anything` is `unknown` or `{}`, `objects` is the keyword `object`,
 * and `primitive` is a boolean or a symbol.
 */
type Kind = BuiltIn | "anything" | "objects" | "primitive";

interface Part {
  readonly type: ts.Type;
  readonly kind: Kind;
}

export interface Fit {
  readonly signature: ts.Signature;
  readonly parts: readonly Part[];
  /** Whether it waits for its data, as remeda's `chunk(2)` does, beside an overload that takes it. */
  readonly isCurried: boolean;
}

/** One for each overload that has a parameter. */
export function fitsOf(probe: Probe, signatures: readonly ts.Signature[]): Fit[] {
  const { checker } = probe.typings;
  const taking = signatures.filter((one) => one.getParameters().length > 0);
  const givesFunction = (one: ts.Signature): boolean =>
    checker.getSignaturesOfType(checker.getReturnTypeOfSignature(one), CALL).length > 0;
  const mayBeCurried = taking.length > 1 && !taking.every(givesFunction);
  return taking.map((signature) => ({
    signature,
    parts: partsOf(probe, signature.getTypeParameterAtPosition(0)),
    isCurried: mayBeCurried && givesFunction(signature),
  }));
}

export function builtInsOf(fits: readonly Fit[]): BuiltIn[] {
  const named = fits.filter(({ isCurried }) => !isCurried).flatMap(builtInsOfOne);
  return BUILT_INS.filter((one) => named.includes(one));
}

function builtInsOfOne({ parts }: Fit): BuiltIn[] {
  const has = (kind: Kind): boolean => parts.some((part) => part.kind === kind);
  const named = BUILT_INS.filter((one) => one !== "Object" && has(one));
  // A parameter such as `string | number | boolean | Date` is for no built-in in particular.
  const isGeneral = has("anything") || has("objects") || (has("primitive") && named.length > 1);
  if (isGeneral || named.length === 0) return parts.length > 0 ? ["Object"] : [];
  // Beside a date, a number or a string is a way to write one. Beside data, a function computes it.
  const standsIn = (one: BuiltIn): boolean =>
    one === "Function" ? named.length > 1 : has("Date") && (one === "Number" || one === "String");
  return named.filter((one) => !standsIn(one));
}

/** Whether a plain call with a value of the built-in could choose this overload. */
export function takes({ typings, samples }: Probe, fit: Fit, builtIn: BuiltIn): boolean {
  if (fit.isCurried) return builtInsOfOne(fit).includes(builtIn);
  // Every value inherits from `Object`.
  if (builtIn === "Object") return fit.parts.length > 0;
  const { checker } = typings;
  const sample = samples.get(builtIn)!;
  // A string does not pass for an `ArrayLike<T>` until `T` is inferred, but an `any[]` does.
  const isLikeText = (type: ts.Type): boolean =>
    checker.isTypeAssignableTo(samples.get("Array")!, type) &&
    !checker.getPropertyOfType(type, "join");
  // Nor does a map pass for an `Iterable<T>`, but a `Set<any>` does.
  const isIterable = (type: ts.Type): boolean =>
    (["Array", "Set"] as const).every((one) => checker.isTypeAssignableTo(samples.get(one)!, type));
  return fit.parts.some(
    ({ type, kind }) =>
      kind === builtIn ||
      kind === "anything" ||
      checker.isTypeAssignableTo(sample, type) ||
      (builtIn === "String" && kind !== "objects" && isLikeText(type)) ||
      (builtIn === "Map" && isIterable(type)),
  );
}

function partsOf(probe: Probe, type: ts.Type): Part[] {
  const { checker, enums } = probe.typings;
  const { TypeFlags: flags } = enums;
  if (type.flags & (flags.Null | flags.Undefined | flags.Void | flags.Never)) return [];
  if (type.flags & flags.Union)
    return probe.typings.partsOf(type).flatMap((one) => partsOf(probe, one));
  if (type.flags & (flags.InstantiableNonPrimitive | flags.Index)) {
    const constraint = checker.getBaseConstraintOfType(type);
    const isKnown = constraint && constraint !== type;
    return isKnown ? partsOf(probe, constraint) : [{ type, kind: "anything" }];
  }
  return [{ type, kind: kindOf(probe, type) }];
}

function kindOf({ typings, samples, bounds }: Probe, type: ts.Type): Kind {
  const { checker, enums } = typings;
  if (type.flags & (enums.TypeFlags.Any | enums.TypeFlags.Unknown)) return "anything";
  if (type.flags & enums.TypeFlags.NonPrimitive) return "objects";
  if (type.flags & (enums.TypeFlags.BooleanLike | enums.TypeFlags.ESSymbolLike)) return "primitive";
  const isWithin = (bound: ts.Type | undefined): boolean =>
    !!bound && checker.isTypeAssignableTo(type, bound);
  const admits = (builtIn: BuiltIn): boolean =>
    checker.isTypeAssignableTo(samples.get(builtIn)!, type);
  const exact = BUILT_INS.find((one) =>
    isWithin(one === "String" || one === "Number" ? samples.get(one) : bounds.get(one)),
  );
  if (exact) return exact;
  if (admits("Object")) return admits("Number") && admits("String") ? "anything" : "Object";
  // Such as `ArrayLike` and `Iterable`.
  return admits("Array") && !admits("Date") ? "Array" : "Object";
}
