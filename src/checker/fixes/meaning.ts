// A `using` reaches all the code below it. This finds the code that would then do something else.
import type { ObjectPattern } from "@babel/types";
import { keysOf, sendOf } from "../../compiler/analysis.js";
import { callerOf, nameOf, type Member, type Path } from "../../compiler/syntax.js";
import { builtInNamed } from "../built-ins.js";
import { hasName, rankOf, type Known } from "../known.js";
import { covers, type Range, type Receiver } from "../oracle.js";
import type { Project } from "../project.js";
import { mayBeEntry, meantBy, realTakesCall } from "../rivals.js";
import type { Source, Span } from "../source.js";
import { remember } from "../remember.js";

type Refined = Pick<Known, "names" | "targets">;

/** A place that may come to the refinement. With no name, any may be meant there. */
interface Use {
  readonly position: number;
  readonly name: string | undefined;
  /** What the types say: the refinement, something else that it would displace, or nothing. */
  readonly means: "it" | "other" | "unknown";
  /** The other refinement that is meant, if by the types it answers first where both are active. */
  readonly nearer?: Known | undefined;
}

const spansOf = remember((source: Source) => source.spans());

/**
 * Whether a `using` of the refinement over this region answers at the position, and changes nothing else.
 * `together` are all that the same `using` brings.
 */
export function keepsMeaning(
  project: Project,
  source: Source,
  known: Known,
  region: Range,
  position: number,
  together: readonly Known[],
): boolean {
  const isRival = (one: Refined, name: string | undefined): boolean =>
    one.names !== known.names &&
    mayShareValues(one, known) &&
    known.names.some((ours) => (name ?? ours.name) === ours.name && hasName(one, ours.name));
  const rivalsAt = (at: number, name: string | undefined): Span[] =>
    spansOf(source).filter(
      (span) => covers(span, at) && span.refinements.some((one) => isRival(one, name)),
    );
  const isLater = ({ start }: Span): boolean => start > region.start;
  const isBeatenAt = (at: number, name: string | undefined): boolean =>
    rivalsAt(at, name).some(
      (span) =>
        isLater(span) &&
        // A `using` comes before what `refine` installs, wherever the two stand.
        !span.isInstalled &&
        span.refinements.some((one) => isRival(one, name) && one.targets[0] === known.targets[0]),
    );

  const rivals = rivalsAt(position, undefined);
  const isRepeated = spansOf(source).some(
    (span) => covers(span, position) && span.refinements.some(({ names }) => names === known.names),
  );
  if (rivals.some((span) => isRepeated || isLater(span))) return false;
  return usesOf(
    source,
    project,
  )(known).every(({ position: at, name, means, nearer }) => {
    if (!covers(region, at) || (nearer && together.includes(nearer))) return true;
    // A later `using` of the same refinement would become a repetition, which changes nothing.
    if (means === "it") return !rivalsAt(at, name).some(isLater);
    if (name !== undefined && isBeatenAt(at, name)) return true;
    const isInstalled = project.installed.some(({ refinements }) =>
      refinements.some((one) => isRival(one, name)),
    );
    return means === "unknown" && !isInstalled && rivalsAt(at, name).length === 0;
  });
}

const usesOf = remember((source: Source, project: Project) =>
  remember((known: Known): Use[] => {
    const { file, parsed } = source.module;
    const isAccessor = (name: string | undefined): boolean =>
      known.names.some((one) => one.name === name && one.isAccessor);
    const wasInstalled = project.ignored.some(({ refinements }) =>
      refinements.some(({ names }) => names === known.names),
    );
    const untyped = (position: number, name: string | undefined): Use => ({
      position,
      name,
      means: displaces(known, name) ? "other" : "unknown",
    });

    const members = parsed.members.flatMap((path): Use[] => {
      const member = path.node as Member;
      const [name, position] = [nameOf(member), member.property.start!];
      if (name === undefined || !hasName(known, name)) return [];
      if (!isAccessor(name) && !callerOf(path)) return [];
      // A value that lacks the member gave undefined until now.
      const mayLack = isAccessor(name) || isOptional(path);
      const isContested = (mayLack && known.targets.includes("Object")) || displaces(known, name);
      const wouldGain = mayLack && !wasInstalled;
      // The common case needs no type.
      if (!isContested && !wouldGain && project.named(name).length === 1)
        return [untyped(position, name)];

      const access = project.oracle.accessAt({ file, position });
      const unknown: Use = { position, name, means: isContested ? "other" : "unknown" };
      if (!access?.receivers.length) return [wouldGain ? { ...unknown, means: "other" } : unknown];
      return access.receivers.flatMap((receiver): Use[] => {
        const property = receiver.property(name);
        const call = callerOf(path) && access.call;
        const typed = property && { name, receiver, property, call };
        const worksToday =
          typed && (mayBeEntry(receiver, !mayLack) || realTakesCall(project, typed));
        const meant = typed && !worksToday ? meantBy(project, typed) : [];
        if (meant.length === 1 && meant[0] === known) return [{ position, name, means: "it" }];
        if (!mayBeOf(receiver, known)) return [];
        const nearer =
          meant.length === 1 && isNearer(meant[0], known, receiver) ? meant[0] : undefined;
        if (meant.length > 0) return [{ position, name, means: "other", nearer }];
        // A value's own member comes before a refinement of its class.
        return property && !isContested ? [] : [unknown];
      });
    });

    const sent = parsed.members.flatMap((path) => {
      const { computed, property } = path.node as Member;
      const send = sendOf(path);
      const isOpen =
        send?.isOpen || (computed && nameOf(path.node as Member) === undefined && callerOf(path));
      const names = isOpen ? [undefined] : (send?.names.filter((one) => hasName(known, one)) ?? []);
      return names.map((name) => untyped(property.start!, name));
    });
    // No type is asked for a pattern, so its value may be one that lacked the member until now.
    const destructured = parsed.patterns.flatMap(({ node }) =>
      [...keysOf(node as ObjectPattern)].flatMap(([name]): Use[] => {
        if (!isAccessor(name)) return [];
        const use = untyped(node.start!, name);
        return [wasInstalled ? use : { ...use, means: "other" }];
      }),
    );
    const halfTyped = source.gaps.flatMap(({ start, end }) =>
      known.names.flatMap(({ name }) =>
        source.text.slice(start, end).includes(`.${name}(`) ? [untyped(start, name)] : [],
      ),
    );
    return [...members, ...sent, ...destructured, ...halfTyped];
  }),
);

/** Any value may stand behind an interface, but one built-in is not another. */
function mayBeOf({ classes }: Receiver, known: Known): boolean {
  return rankOf(known, classes) >= 0 || classes[0] === "Object" || !builtInNamed(classes[0]);
}

/** Whether it is for a nearer class of the value, as `Array` is to an array beside `Object`. */
function isNearer(one: Known, other: Known, { classes }: Receiver): boolean {
  const [rank, otherRank] = [rankOf(one, classes), rankOf(other, classes)];
  return rank >= 0 && (otherRank < 0 || rank < otherRank);
}

function isOptional(path: Path): boolean {
  const call = callerOf(path);
  return call?.type === "OptionalCallExpression" && call.optional;
}

/** Whether the target may have a real member of that name. Only a built-in's members are known. */
function displaces({ names, targets }: Known, name: string | undefined): boolean {
  const builtIn = targets.length > 0 ? builtInNamed(targets[0]) : undefined;
  return !builtIn || names.some((one) => (name ?? one.name) === one.name && one.name in builtIn);
}

function mayShareValues(a: Refined, b: Refined): boolean {
  const [first, second] = [a, b].map(({ targets }) => targets.map(builtInNamed));
  const isAbove = (one: object, other: object): boolean =>
    Object.prototype.isPrototypeOf.call(one, other);
  return (
    first.length * second.length === 0 ||
    first.some((x) => second.some((y) => !x || !y || x === y || isAbove(x, y) || isAbove(y, x)))
  );
}
