import { docs } from "../../generated/docs.js";
import { activation } from "./activate.js";
import { activityAt, knownOf } from "./activity.js";
import type { Fix } from "./finding.js";
import { isFor, mayTake, refusesPrimitive } from "./fitting.js";
import { isFeature, type Known } from "./known.js";
import type { Documentation, Property, Range, Receiver } from "./oracle.js";
import { definedSignatures, typedBy } from "./owners.js";
import type { Project } from "./project.js";

/** The values of the user's setting. `typed` leaves out what has no typing in the program. */
export const OFFERS = ["all", "typed", "active", "none"] as const;
export type Offers = (typeof OFFERS)[number];

/** A refinement's member that fits the value before a dot. Its range is the name as typed so far. */
export interface Completion extends Range {
  readonly name: string;
  /** The refinement's name. */
  readonly label: string;
  readonly isAccessor: boolean;
  readonly isActive: boolean;
  /** Whether its typing is in the program, so that TypeScript may list the bare name too. */
  readonly isTyped: boolean;
  /** Whether it fits any object and has no typing, so that a new member of the user's is likelier. */
  readonly isLongShot: boolean;
  /** Where `.` has to become `?.`, since the value may be absent. */
  readonly dot: number | undefined;
  details(): Documentation & { readonly signature: string };
  /** The import and the `using`. They never overlap the name. */
  fix(): Fix | undefined;
}

const UNTYPED: Documentation = {
  documentation: "It has no typing yet. A quick fix on the call writes one.",
  tags: [],
};

const LINK = /\{@link ([\w$.]+) ?\}/g;

/** The compiler leaves their members as they are written. */
const NEVER_REFINED = /^(?:import\.meta(?:\.env)?|process\.env)$/;

/** `position` is anywhere from just after the dot to the end of the name. */
export function completionsAt(
  project: Project,
  file: string,
  position: number,
  offers: Offers = "all",
): Completion[] {
  const text = project.oracle.textOf(file) ?? "";
  const typed = nameAfterDot(text, position);
  if (!typed || offers === "none") return [];
  const { dot, start, end } = typed;
  const access = project.oracle.accessAt({ file, position: dot });
  if (!access || access.receivers.length === 0 || access.isNamespace) return [];
  if (NEVER_REFINED.test(text.slice(access.value.start, access.value.end))) return [];

  const { receivers, value } = access;
  const source = project.sourceOf(file);
  const spans = source?.spans() ?? [];
  const needsQuestionMark = text[dot - 1] !== "?" && access.mayBeAbsent;

  function completionOf(known: Known, name: string, isAccessor: boolean): Completion[] {
    const properties = receivers.map((receiver) => receiver.property(name));
    if (!receivers.every((one, index) => fits(project, file, known, name, one, properties[index])))
      return [];
    const [property] = properties;
    const classes = [...receivers[0].classes, ...known.targets];
    // What an unknown `using` gives is no reason to leave out the import that was asked for.
    const { winners } = activityAt(project, spans, dot, { name, classes });
    const isActive = winners.some((one) => (knownOf(project, one, name) ?? known) === known);
    const isWanted = { all: true, typed: !!property, active: isActive, none: false }[offers];
    if (!isWanted) return [];
    return [
      {
        ...{ name, label: known.label, isAccessor, isActive, isTyped: !!property, start, end },
        isLongShot: !property && known.targets.includes("Object"),
        dot: needsQuestionMark ? dot : undefined,
        details: () => detailsOf(known, name, property),
        fix: () =>
          source && !isActive ? activation(project, source, known, value.start) : undefined,
      },
    ];
  }
  return project.known.flatMap((known) =>
    known.names.flatMap(({ name, isAccessor }) => completionOf(known, name, isAccessor)),
  );
}

/** What stands beside the name. `fix` is the completion's own. */
export function captionOf({ label, isActive }: Completion, fix: Fix | undefined): string {
  return isActive || fix ? label : `${label}, not active here`;
}

/** The name at a position, which may be empty, if a dot and at most some blanks come before it. */
export function nameAfterDot(
  text: string,
  position: number,
): (Range & { dot: number }) | undefined {
  const isLetter = (index: number): boolean => /[\p{ID_Continue}$]/u.test(text.charAt(index));
  let [start, end] = [position, position];
  while (isLetter(start - 1)) start--;
  while (isLetter(end)) end++;
  const dot = text.slice(0, start).trimEnd().length - 1;
  return text[dot] === "." ? { dot, start, end } : undefined;
}

function fits(
  project: Project,
  file: string,
  known: Known,
  name: string,
  receiver: Receiver,
  property: Property | undefined,
): boolean {
  if (!property) {
    // One that nothing can name is for its own call of `refine` or `using`.
    const isAtHand =
      known.exported ||
      (known.constant && !isFeature(known.value) && known.value.module.file === file);
    return !!isAtHand && isFor(project, known, name, receiver);
  }
  if (property.isNative || !typedBy(project, name, property).includes(known)) return false;
  if (isFeature(known.value)) return !refusesPrimitive(known, receiver);
  // Where the name is shared, the typings are those of all its refinements.
  const own = project.named(name).length > 1 ? definedSignatures(project, known, name) : [];
  return [property.signatures, own].every((some) => mayTake(project.oracle, some, receiver));
}

function detailsOf(
  { label, value }: Known,
  name: string,
  property: Property | undefined,
): ReturnType<Completion["details"]> {
  const signature = `(${label}) ${name}${property ? `: ${property.type.text}` : ""}`;
  if (!isFeature(value)) {
    const { documentation, tags } = property?.documentation() ?? UNTYPED;
    // An editor turns a link into one only where TypeScript gives it.
    return { signature, documentation: documentation.replace(LINK, "`$1`"), tags };
  }
  // Its typings may not be in the program yet.
  const { text, example } = docs[label].methods[name];
  return { signature, documentation: text, tags: [{ name: "example", text: example }] };
}
