import type ts from "typescript";
import { docs } from "../../../generated/docs.js";
import { activation } from "../../checker/activate.js";
import { activityAt, typedBy } from "../../checker/activity.js";
import type { Fix } from "../../checker/finding.js";
import { isFeature, type Known } from "../../checker/known.js";
import { targetNamed } from "../../checker/typings.js";
import { nodeAt, placesOf, projectFor } from "../shared/oracle.js";

/** A refinement's member that fits the value before a dot. */
export interface Offer {
  readonly name: string;
  readonly known: Known;
  readonly isAccessor: boolean;
  readonly isActive: boolean;
  /** Its typing, if that is in the program. */
  readonly symbol: ts.Symbol | undefined;
  fix(): Fix | undefined;
}

/** These take any object, and no primitive. */
const NEEDS_OBJECT = /^(Mappable|Polymorphable|Transformable|Tackable)$/;

export function offersAt(
  typescript: typeof ts,
  program: ts.Program,
  fileName: string,
  position: number,
): Offer[] {
  const file = program.getSourceFile(fileName);
  const access = file && accessAt(typescript, file, position);
  if (!access) return [];
  const checker = program.getTypeChecker();
  const type = checker.getNonNullableType(checker.getTypeAtLocation(access.expression));
  const { Any, Unknown, Never, Void } = typescript.TypeFlags;
  const isNamespace = (type.symbol?.flags ?? 0) & typescript.SymbolFlags.Module;
  if (type.flags & (Any | Unknown | Never | Void) || isNamespace) return [];

  const project = projectFor(program);
  // Half a member does not parse, so the file is read without it.
  const [from, to] = [
    access.expression.end,
    Math.max(position, access.name.pos < position ? access.name.end : 0),
  ];
  const source = project.sourceOf(
    file.fileName,
    file.text.slice(0, from) + " ".repeat(to - from) + file.text.slice(to),
  );
  const spans = source?.spans() ?? [];
  const kinds = kindsOf(typescript, checker, type);
  const apparent = checker.getApparentType(type);

  return project.known.flatMap((known) =>
    known.names.flatMap(({ name, isAccessor }): Offer[] => {
      const symbol = checker.getPropertyOfType(apparent, name);
      const isOurs = !!symbol && typedBy(project, name, placesOf(symbol, program)).includes(known);
      const isPrimitive =
        NEEDS_OBJECT.test(known.label) && isFeature(known.value) && !kinds.has("object");
      const fits = symbol
        ? isOurs && takes(checker, symbol, type)
        : isFeature(known.value) && known.targets.some((target) => kinds.has(target));
      if (!fits || isPrimitive) return [];
      const isActive = activityAt(project, spans, from, name, [known]) !== "inactive";
      const fix = (): Fix | undefined =>
        isActive || !source ? undefined : activation(project, source, known, access.getStart());
      return [{ name, known, isAccessor, isActive, symbol, fix }];
    }),
  );
}

function accessAt(
  typescript: typeof ts,
  file: ts.SourceFile,
  position: number,
): ts.PropertyAccessExpression | undefined {
  const dot = /\.[\w$]*$/.exec(file.text.slice(Math.max(0, position - 100), position));
  let node = dot && nodeAt(file, position - dot[0].length);
  if (node?.kind === typescript.SyntaxKind.QuestionDotToken) node = node.parent;
  return node && typescript.isPropertyAccessExpression(node) ? node : undefined;
}

/** The built-in classes that every member of the type is an instance of, and `object` if none is primitive. */
function kindsOf(typescript: typeof ts, checker: ts.TypeChecker, type: ts.Type): Set<string> {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  if (known.isUnion()) {
    return known.types
      .map((one) => kindsOf(typescript, checker, one))
      .reduce((all, some) => new Set([...all].filter((kind) => some.has(kind))));
  }
  const apparent = checker.getApparentType(known);
  const has = (...names: string[]): boolean =>
    names.every((name) => checker.getPropertyOfType(apparent, name));
  const kinds = new Set(["Object", targetNamed(apparent.symbol?.name ?? "")]);
  if (apparent === known || known.flags & typescript.TypeFlags.NonPrimitive) kinds.add("object");
  if (has("concat", "reduce", "length")) kinds.add("Array");
  if (has("charAt", "localeCompare")) kinds.add("String").delete("object");
  if (has("name", "message", "stack")) kinds.add("Error");
  if (has("has", "size", "forEach") && !has("get")) kinds.add("Set");
  if (has("next") && apparent.getProperties().some(({ name }) => name.startsWith("__@iterator")))
    kinds.add("Iterator");
  if (apparent.getCallSignatures().length > 0) kinds.add("Function");
  return kinds;
}

/** Whether some signature's `this` takes the value. One that is generic is given the benefit of the doubt. */
function takes(checker: ts.TypeChecker, symbol: ts.Symbol, type: ts.Type): boolean {
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  return (
    signatures.length === 0 ||
    signatures.some(
      ({ thisParameter, typeParameters }) =>
        !thisParameter ||
        typeParameters ||
        checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(thisParameter)),
    )
  );
}

/** A feature's docs, for where its typings are not in the program yet. */
export function docsFor({ known, name }: Offer): { text: string; example: string } | undefined {
  return isFeature(known.value) ? docs[known.label].methods[name] : undefined;
}
