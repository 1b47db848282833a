// Where several refinements have a name, or a built-in has it too, TypeScript chooses by the types and
// the program by what is active. This compares the two choices.
import { answers, hasSameParameters, isNarrower, isTooLong, takes } from "./fitting.js";
import { replacing } from "./ignored.js";
import { isFeature, type Known } from "./known.js";
import type { Call, Place, Property, Receiver, Signature } from "./oracle.js";
import { definedSignatures, ownersOf, typedBy } from "./owners.js";
import type { Project } from "./project.js";

/** A use, for one part of its receiver's type. */
export interface Typed {
  readonly name: string;
  readonly receiver: Receiver;
  readonly property: Property;
  readonly call: Call | undefined;
}

/** The refinements that TypeScript takes the member from. There is none if the value has it itself. */
export function meantBy(project: Project, typed: Typed): Known[] {
  const { name, property, call } = typed;
  const replacements = property.isNative ? replacing(project, name, typed.receiver) : [];
  if (replacements.length > 0) return replacements;
  const all = typedBy(project, name, property);
  if (all.length === 0) return [];
  const isAllOurs =
    !property.isNative && property.places.every((one) => ownersOf(project, name, one).length > 0);
  if (isAllOurs && all.length === 1) return all;
  if (!call) return isAllOurs ? all : [];

  const ownersOfSignature = ({ place }: Signature): Known[] =>
    place ? ownersOf(project, name, place) : [];
  // A typing may repeat the real member's signature, and TypeScript then prefers the later one.
  const real = isAllOurs
    ? []
    : property.signatures.filter((one) => ownersOfSignature(one).length === 0);
  if (real.some((one) => takesCall(project, one, typed))) return [];
  const chosen = chosenFor(project, typed);
  const owners = chosen ? ownersOfSignature(chosen) : [];
  return bestOf(project, owners.length === 0 && isAllOurs ? all : owners, typed);
}

/** For a union, TypeScript's choice may be that of another part. */
function chosenFor(project: Project, typed: Typed): Signature | undefined {
  const { property, call, receiver } = typed;
  const isSame = (a?: Place, b?: Place): boolean =>
    a?.file === b?.file && a?.position === b?.position;
  return (
    property.signatures.find(({ place }) => isSame(place, call!.signature?.place)) ??
    property.signatures.find((one) => answers(project.oracle, one, receiver, call!))
  );
}

function takesCall({ oracle }: Project, signature: Signature, { receiver, call }: Typed): boolean {
  // Code that was written for `forEach` uses no result, whatever another typing promises.
  const judge = signature.result.text === "void" ? takes : answers;
  return !isTooLong(signature, call!) && judge(oracle, signature, receiver, call!) !== false;
}

/** Typings in one file do not say whose they are, but the methods say which calls they are for. */
function bestOf(project: Project, owners: Known[], typed: Typed): Known[] {
  const fitting = owners.filter((known) => fitOf(project, known, typed) !== false);
  const signatures = fitting.map((known) => signaturesOf(project, known, typed));
  const narrowest = fitting.filter(
    (_, index) => !signatures.some((other) => isNarrower(project.oracle, other, signatures[index])),
  );
  return narrowest.length > 0 ? narrowest : owners;
}

/** Whether `winner` may run where TypeScript took the member from one of `meant`. */
export function standsFor(project: Project, winner: Known, meant: Known[], typed: Typed): boolean {
  if (meant.includes(winner)) return true;
  const fit = typed.call && fitOf(project, winner, typed);
  const own = signaturesOf(project, winner, typed);
  const theirs = meant.flatMap((known) => signaturesOf(project, known, typed));
  if (fit === false || isNarrower(project.oracle, theirs, own)) return false;
  if (fit) return true;
  // One with no typing of its own is written to that of the other, as a translation is.
  const [typings, others] = [[winner], meant].map((some) => typingsOf(project, some, typed.name));
  return !isFeature(winner.value) && typings.every((text) => others.includes(text));
}

/** Whether the real member takes the arguments, so that the call may be right as it is. */
export function realTakesCall(project: Project, typed: Typed): boolean {
  const { name, receiver, property, call } = typed;
  if (!call || !property.isNative || replacing(project, name, receiver).length > 0) return false;
  return property.signatures.some(
    (one) => !one.place && !isTooLong(one, call) && takes(project.oracle, one, receiver, call),
  );
}

/** To TypeScript a member of `Object` comes before a record's entry. */
export function mayBeEntry({ indexed }: Receiver, isCalled: boolean): boolean {
  return !!indexed && (!isCalled || indexed.signatures.length > 0);
}

/**
 * Whether a replacement of the built-in is not for this call. One with no typing is written to the built-in's.
 * `isPlain` says that the call has one type of receiver, and no type arguments.
 */
export function refusesCall(
  project: Project,
  replacement: Known,
  typed: Typed,
  isPlain: boolean,
): boolean {
  const typings = typedSignatures(project, replacement, typed);
  const defined = definedSignatures(project, replacement, typed.name);
  // A readonly array gets the method too, though its typing is only for `Array`.
  const isTypedElsewhere =
    defined.length > 0 && typingsOf(project, [replacement], typed.name).length > 0;
  if (typings.length === 0 && !isTypedElsewhere) return false;
  // A typing may have only the forms that the built-in lacks, while the method takes all.
  const wider = defined.filter((one) => !typings.some((typing) => hasSameParameters(one, typing)));
  const candidates = isPlain && choseBuiltIn(typed.call!) ? wider : [...typings, ...wider];
  return !candidates.some((one) => takesCall(project, one, typed));
}

/** TypeScript tries later typings first, so it has refused them. With `any` it may only prefer another. */
function choseBuiltIn({ signature, arguments: given }: Call): boolean {
  return !!signature && !signature.place && !!given?.every(({ text }) => !/\bany\b/.test(text));
}

function signaturesOf(project: Project, known: Known, typed: Typed): Signature[] {
  const defined = definedSignatures(project, known, typed.name);
  return defined.length > 0 ? defined : typedSignatures(project, known, typed);
}

function typedSignatures(project: Project, known: Known, { name, property }: Typed): Signature[] {
  return property.signatures.filter(
    ({ place }) => place && ownersOf(project, name, place).includes(known),
  );
}

function fitOf(project: Project, known: Known, typed: Typed): boolean | undefined {
  const isTyping = definedSignatures(project, known, typed.name).length === 0;
  const fits = signaturesOf(project, known, typed).map((one) =>
    answers(project.oracle, one, typed.receiver, typed.call!, isTyping),
  );
  if (fits.includes(true)) return true;
  return fits.length === 0 || fits.includes(undefined) ? undefined : false;
}

/** The texts of the typings that stand beside these refinements. */
function typingsOf(project: Project, some: readonly Known[], name: string): string[] {
  return some.flatMap(({ value, targets }) => {
    if (isFeature(value)) return [];
    const text = project.oracle.textOf(value.module.file)!;
    return project
      .augmentationsOf(value.module.file)
      .flatMap(({ target, typings }) => (targets.includes(target) ? typings : []))
      .filter((typing) => typing.name === name)
      .map(({ member }) => text.slice(member.start!, member.end!).replace(/[\s;,]/g, ""));
  });
}
