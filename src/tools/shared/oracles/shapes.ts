// Types, signatures and properties, as the checker takes them.
import type ts from "typescript";
import type { Property, Shape, Signature, TypeInfo } from "../../../checker/oracle.js";
import { lazily, placeOf, type Dialect } from "./dialect.js";

export const [CALL, CONSTRUCT] = [0, 1];

export function infoOf(dialect: Dialect, type: ts.Type): TypeInfo {
  const { checker } = dialect;
  return lazily<TypeInfo>({
    handle: () => type,
    text: () => checker.typeToString(type),
    isFunction: () => isFunction(dialect, type),
    admitsUndefined: () => checker.isTypeAssignableTo(checker.getUndefinedType(), type),
    signature() {
      const { signatures } = shapeOf(dialect, checker.getNonNullableType(type));
      return signatures.length === 1 ? signatures[0] : undefined;
    },
  });
}

function isFunction(dialect: Dialect, given: ts.Type): boolean | undefined {
  const { checker } = dialect;
  const { TypeFlags: is } = dialect.enums;
  const type = (given.flags & is.Instantiable && checker.getBaseConstraintOfType(given)) || given;
  const plain = is.StringLike | is.NumberLike | is.BooleanLike | is.ESSymbolLike | is.NonPrimitive;
  const answers = (type.flags & is.Union ? dialect.partsOf(type) : [type])
    .filter(({ flags }) => !(flags & (is.Null | is.Undefined)))
    .map((part) => {
      if (checker.getSignaturesOfType(part, CALL).length > 0) return true;
      // `Function` itself has no signature.
      const isData = part.flags & is.Object && !checker.getPropertyOfType(part, "apply");
      return isData || part.flags & plain ? false : undefined;
    });
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : answers[0];
}

export function signatureOf(dialect: Dialect, signature: ts.Signature): Signature {
  const { checker } = dialect;
  return lazily<Signature>({
    place() {
      const declaration = dialect.declarationOf(signature);
      return declaration && placeOf(declaration);
    },
    isGeneric: () => !!signature.typeParameters?.length,
    receiver() {
      const parameter = dialect.thisParameterOf(signature);
      const type = parameter && checker.getTypeOfSymbol(parameter);
      const isParameter = type && type.flags & dialect.enums.TypeFlags.TypeParameter;
      const bound = isParameter ? checker.getBaseConstraintOfType(type) : type;
      return bound && infoOf(dialect, bound);
    },
    parameters: () =>
      signature.getParameters().map((one) => infoOf(dialect, checker.getTypeOfSymbol(one))),
    hasRest: () => dialect.hasRest(signature),
    required() {
      const declaration = dialect.declarationOf(signature) as ts.SignatureDeclaration | undefined;
      return declaration?.parameters && [...declaration.parameters].filter(isRequired).length;
    },
    parameterAt: () => (index) => infoOf(dialect, signature.getTypeParameterAtPosition(index)),
    result: () => infoOf(dialect, checker.getReturnTypeOfSignature(signature)),
  });
}

function isRequired(parameter: ts.ParameterDeclaration): boolean {
  const { name, dotDotDotToken, questionToken, initializer } = parameter;
  return !dotDotDotToken && !questionToken && !initializer && name.getText() !== "this";
}

export function shapeOf(dialect: Dialect, type: ts.Type): Shape {
  return lazily<Shape>({
    type: () => infoOf(dialect, type),
    signatures: () =>
      dialect.checker.getSignaturesOfType(type, CALL).map((one) => signatureOf(dialect, one)),
  });
}

export function propertyOf(dialect: Dialect, symbol: ts.Symbol): Property {
  const declarations = dialect.declarationsOf(symbol);
  const type = (): ts.Type => dialect.checker.getTypeOfSymbol(symbol);
  return lazily<Property>({
    places: () => declarations.flatMap((one) => (one ? [placeOf(one)] : [])),
    isNative: () => declarations.includes(undefined),
    type: () => infoOf(dialect, type()),
    signatures: () => shapeOf(dialect, type()).signatures,
    documentation: () => () => {
      const own = dialect.documentationOf(symbol);
      // With `last: typeof lists.last`, the comment is on the method.
      const method = own.documentation ? undefined : type().getSymbol();
      const isMethod = method && method.flags & dialect.enums.SymbolFlags.Method;
      return isMethod ? dialect.documentationOf(method) : own;
    },
  });
}
