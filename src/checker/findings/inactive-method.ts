import type { CallExpression } from "@babel/types";
import { posix } from "node:path";
import { callerOf, isWritten, type Path } from "../../compiler/syntax.js";
import { activation } from "../activate.js";
import { activityAt, knownOf, provides } from "../activity.js";
import { withFix, type Finding, type Fix } from "../finding.js";
import { patchedTarget } from "../ignored.js";
import { isFeature, type Known } from "../known.js";
import type { Property, Receiver } from "../oracle.js";
import { isProbed } from "../probes.js";
import type { Project } from "../project.js";
import {
  mayBeEntry,
  meantBy,
  realTakesCall,
  refusesCall,
  standsFor,
  type Typed,
} from "../rivals.js";
import type { Source } from "../source.js";
import { isAccessor, isOnPrototype, mayRunInScope, type Use } from "../uses.js";

const MESSAGES = {
  notActive(
    name: string,
    { label, value, exported, constant, isOpen }: Known,
    file: string,
  ): string {
    if (isOpen)
      return `"${name}" comes from ${label}, which is not active here. The compiler cannot tell all of its names, so no fix adds its using(). Add that yourself, or run this in refine().`;
    if (!isFeature(value) && !exported && !(constant && value.module.file === file))
      return `"${name}" comes from ${label}, which is not active here. It is made in ${posix.basename(value.module.file)}. Import it, once that exports it as a constant, and add its using() above.`;
    const install = isFeature(value)
      ? `import "${value.specifier.replace("refinements/", "")}"`
      : `call augment(${label})`;
    return `"${name}" comes from ${label}, which is not active here. Add using(${label}) above, run this in refine(${label}, …), or ${install}.`;
  },
  notCalled: (name: string, { label }: Known) =>
    `"${name}" is refined only where it is called, and reading it gives undefined. Call it in a function, or install ${label}.`,
  rival: (name: string, { label }: Known, winner: Known) =>
    `"${name}" is typed here as that of ${label}, but that of ${winner.label} would run. Give this code a region where ${label} is the only one, or rename one of the two.`,
  mistyped: (name: string, { label }: Known) =>
    `"${name}" is typed here as that of ${label}, but the built-in one would run, and gives another type. Add using(${label}) above if you mean that, or else give its method another name.`,
  replaced: (name: string, winner: Known) =>
    `"${name}" is typed here as the built-in one, but that of ${winner.label} would run, and it is not for such a call. Move the call above the using(), or give the method another name.`,
  patched: (name: string, target: string) =>
    `"${name}" is added to ${target} by hand, and no refinement has its typing. Move it into refinement(${target}, { … }).`,
};

interface Fault {
  readonly message: string;
  readonly fix?: (() => Fix | undefined) | undefined;
  /** Whether code that asks for the member is sure to be told that it is absent, and would not expect to be. */
  readonly misleadsProbes?: boolean;
}

export function inactiveMethods(project: Project, source: Source, uses: readonly Use[]): Finding[] {
  return uses.flatMap((use): Finding[] => {
    const { name, start, end, access, isCalled } = use;
    const parts = access.receivers.map((receiver) => [receiver, receiver.property(name)] as const);
    const faults = parts.map(([receiver, property]) =>
      faultOf(project, source, use, receiver, property),
    );
    const fault = faults.find(Boolean);
    // Reading a union's member is a way to tell its parts apart.
    const isMixed = !isCalled && !isAccessor(project, name) && faults.includes(undefined);
    if (!fault || isMixed) return [];
    const isMisled = fault.misleadsProbes && !isOnPrototype(use.path);
    if (!isMisled && isProbed(source, use.path, isAccessor(project, name))) return [];
    return [withFix({ kind: "inactive-method", start, end, message: fault.message }, fault.fix)];
  });
}

function faultOf(
  project: Project,
  source: Source,
  use: Use,
  receiver: Receiver,
  property: Property | undefined,
): Fault | undefined {
  const { name, path, isCalled, access } = use;
  const typed = property && { name, receiver, property, call: isCalled ? access.call : undefined };
  const meant = typed ? meantBy(project, typed) : [];
  if (!typed || meant.length === 0)
    return (
      (typed && replacementFault(project, use, typed)) ??
      patchFault(project, use, receiver, property)
    );
  if (mayBeEntry(receiver, isCalled)) return undefined;

  const lookup = {
    name,
    classes: [...receiver.classes, ...meant.flatMap(({ targets }) => targets)],
  };
  const { isOpaque, isInstalled, winners } = activityAt(project, use.spans, use.start, lookup);
  if (mayRunInScope(project, source, path, lookup) || (isOpaque && isInstalled)) return undefined;
  const isUsable = isCalled || isAccessor(project, name, meant);
  // With a name on `Object`, the question is whether the value has a member of its own.
  const isOfClass = meant.every(({ targets }) => !targets.includes("Object"));
  if (!isOpaque && winners.length === 0) {
    // A `using` would change what a working call does, so there is no fix.
    if (realTakesCall(project, typed))
      return isStatement(path) ? undefined : { message: MESSAGES.mistyped(name, meant[0]) };
    // With two refinements of one name, the choice is the user's.
    const isClear = isUsable && meant.length === 1;
    const fix = isClear ? () => activation(project, source, meant[0], path.node.start!) : undefined;
    const message =
      isUsable || isWritten(path)
        ? MESSAGES.notActive(name, meant[0], source.module.file)
        : MESSAGES.notCalled(name, meant[0]);
    const wasInstalled = project.ignored.some((one) => !one.isOpaque && provides(one, lookup));
    return { message, fix, misleadsProbes: isOfClass && wasInstalled };
  }
  if (!isUsable && !isInstalled)
    return isWritten(path)
      ? undefined
      : {
          message: MESSAGES.notCalled(name, meant[0]),
          misleadsProbes: isOfClass && winners.length > 0,
        };

  const rivals = isOpaque ? [] : winners.map((one) => knownOf(project, one, name));
  const isWrong = (rival: Known | undefined): boolean =>
    !!rival && !standsFor(project, rival, meant, typed);
  return rivals.length > 0 && rivals.every(isWrong)
    ? { message: MESSAGES.rival(name, meant[0], rivals[0]!) }
    : undefined;
}

function replacementFault(
  project: Project,
  { spans, start, path, access }: Use,
  typed: Typed,
): Fault | undefined {
  const { name, receiver, property, call } = typed;
  if (!call || !property.isNative) return undefined;
  const { isOpaque, winners } = activityAt(project, spans, start, {
    name,
    classes: receiver.classes,
  });
  const winner = !isOpaque && winners.length === 1 && knownOf(project, winners[0], name);
  const isPlain =
    access.receivers.length === 1 && !(callerOf(path) as CallExpression).typeParameters;
  return winner && refusesCall(project, winner, typed, isPlain)
    ? { message: MESSAGES.replaced(name, winner) }
    : undefined;
}

/** Whether nothing uses the result of this member's call. */
function isStatement(path: Path): boolean {
  return path.parent!.parent?.node.type === "ExpressionStatement";
}

function patchFault(
  project: Project,
  { name, spans, start, path }: Use,
  receiver: Receiver,
  property: Property | undefined,
): Fault | undefined {
  const target = !isWritten(path) && patchedTarget(project, name, receiver, property);
  if (!target) return undefined;
  const { isOpaque, winners } = activityAt(project, spans, start, {
    name,
    classes: receiver.classes,
  });
  return isOpaque || winners.length > 0 ? undefined : { message: MESSAGES.patched(name, target) };
}
