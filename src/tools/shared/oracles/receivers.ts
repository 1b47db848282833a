// Which classes a type's values are instances of.
import type ts from "typescript";
import type { Receiver } from "../../../checker/oracle.js";
import { targetNamed } from "../../../checker/typings.js";
import { lazily, type Dialect } from "./dialect.js";
import { CALL, CONSTRUCT, infoOf, propertyOf, shapeOf } from "./shapes.js";

const STRING_INDEX = 0;

/** One for each part of a union. A type parameter counts as its constraint. `isOptional` is for `?.`. */
export function receiversOf(dialect: Dialect, type: ts.Type, isOptional: boolean): Receiver[] {
  const { Any, Unknown, Never, Void, Null, Undefined, Union, Instantiable } =
    dialect.enums.TypeFlags;
  const known =
    type.flags & Instantiable ? (dialect.checker.getBaseConstraintOfType(type) ?? type) : type;
  if (known.flags & Union) {
    // Thousands of literals are one class.
    const parts = dialect.partsOf(known).map((one) => [classKeyOf(dialect, one), one] as const);
    return [...new Map(parts).values()].flatMap((one) => receiversOf(dialect, one, isOptional));
  }
  // These have no members until `?.` has ruled out `null` and `undefined`.
  if (isOptional && known.flags & (Unknown | Instantiable))
    return [receiverOf(dialect, dialect.checker.getNonNullableType(known))];
  // What is left of `Instantiable` has no constraint, and may be `null`.
  const seen = known.flags & Instantiable ? dialect.checker.getApparentType(known) : known;
  const isEmpty = seen.flags & (Any | Unknown | Never | Void | Null | Undefined);
  return isEmpty ? [] : [receiverOf(dialect, known)];
}

function classKeyOf({ enums: { TypeFlags } }: Dialect, type: ts.Type): unknown {
  const { StringLiteral, NumberLiteral, BooleanLiteral } = TypeFlags;
  return type.flags & (StringLiteral | NumberLiteral | BooleanLiteral) || type;
}

function receiverOf(dialect: Dialect, type: ts.Type): Receiver {
  const { checker } = dialect;
  const apparent = checker.getApparentType(type);
  return lazily<Receiver>({
    type: () => infoOf(dialect, type),
    classes: () => classesOf(dialect, apparent),
    isPrimitive: () => isPrimitive(dialect, type),
    indexed() {
      const value = checker.getIndexTypeOfType(apparent, STRING_INDEX);
      return value && shapeOf(dialect, checker.getNonNullableType(value));
    },
    property: () => (name) => {
      const symbol = checker.getPropertyOfType(apparent, name);
      return symbol && propertyOf(dialect, symbol);
    },
    typeParametersOf: () => (className) => {
      const found = lineageOf(dialect, apparent).find(([name]) => name === className);
      const parameters = found ? dialect.typeParametersOf(found[1]) : [];
      return parameters.map((one) => checker.typeToString(one));
    },
    isGlobalClass: () => (className) => isGlobalClass(dialect, apparent, className),
  });
}

function isGlobalClass(dialect: Dialect, type: ts.Type, className: string): boolean {
  const found = lineageOf(dialect, type).find(([name]) => name === className);
  // A tuple names no class, and has a global one all the same. The statics of a `class` have no interface.
  if (!found) return !className.startsWith("statics(");
  const symbol = found[1].getSymbol()!;
  return dialect.globalTypeNamed(symbol.name) === symbol;
}

function isPrimitive(dialect: Dialect, type: ts.Type): boolean {
  const flags = dialect.enums.TypeFlags;
  const { StringLike, NumberLike, BooleanLike, BigIntLike, ESSymbolLike } = flags;
  return type.flags & flags.Intersection
    ? dialect.partsOf(type).some((one) => isPrimitive(dialect, one))
    : !!(type.flags & (StringLike | NumberLike | BooleanLike | BigIntLike | ESSymbolLike));
}

function classesOf(dialect: Dialect, type: ts.Type): string[] {
  const { checker, enums } = dialect;
  const names = lineageOf(dialect, type).map(([name]) => name);
  const has = (...members: string[]): boolean =>
    members.every((name) => checker.getPropertyOfType(type, name));
  const isCalled = (kind: number): boolean => checker.getSignaturesOfType(type, kind).length > 0;

  const symbol = type.getSymbol();
  if (symbol && symbol.flags & enums.SymbolFlags.Class && isCalled(CONSTRUCT)) {
    const instance = checker.getDeclaredTypeOfSymbol(symbol);
    names.push(...lineageOf(dialect, instance).map(([name]) => `statics(${name})`));
  }
  // These have types that name no class, such as tuples, mapped types and generators.
  if (has("reduceRight", "concat", "length")) names.push("Array");
  if (has("stack", "name", "message")) names.push("Error");
  if (has("next", "return") && checker.getPropertiesOfType(type).some(isIteratorKey))
    names.push("Iterator");
  if (isCalled(CALL) || isCalled(CONSTRUCT)) names.push("Function");
  return [...new Set([...names.filter((name) => name !== "Object"), "Object"])];
}

const isIteratorKey = ({ name }: ts.Symbol): boolean => name.includes("@iterator");

/** The class or the interface of a type, and then those that it extends. */
function lineageOf(dialect: Dialect, type: ts.Type): [string, ts.InterfaceType][] {
  const { checker, enums } = dialect;
  if (type.flags & enums.TypeFlags.Intersection)
    return dialect.partsOf(type).flatMap((one) => lineageOf(dialect, checker.getApparentType(one)));
  const { Class, Interface, Reference } = enums.ObjectFlags;
  const isInstance =
    type.flags & enums.TypeFlags.Object &&
    (type as ts.ObjectType).objectFlags & (Class | Interface | Reference);
  const symbol = isInstance ? type.getSymbol() : undefined;
  if (!symbol) return [];
  const declared = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
  const bases = checker.getBaseTypes(declared).flatMap((base) => lineageOf(dialect, base));
  return [[targetNamed(symbol.name), declared], ...bases];
}
