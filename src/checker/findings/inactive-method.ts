import {
  callerOf,
  contains,
  isWritten,
  nameOf,
  type Member,
  type Path,
} from "../../compiler/syntax.js";
import { activation } from "../activate.js";
import { activityAt, provides, typedBy } from "../activity.js";
import type { Finding } from "../finding.js";
import { isFeature, type Known } from "../known.js";
import type { Project } from "../project.js";
import type { Given, Source } from "../source.js";

function notActive(name: string, { label, value }: Known): string {
  const install = isFeature(value)
    ? `import "${value.specifier.replace("refinements/", "")}"`
    : `call augment(${label})`;
  return `"${name}" comes from ${label}, which is not active here. Add using(${label}) above, run this in refine(${label}, …), or ${install}.`;
}

function notCalled(name: string, { label }: Known): string {
  return `"${name}" is refined only where it is called, and reading it gives undefined. Call it in a function, or install ${label}.`;
}

export function inactiveMethods(project: Project, source: Source): Finding[] {
  const { file, parsed } = source.module;
  const names = new Set(project.known.flatMap((known) => known.names.map(({ name }) => name)));
  // By name first, since asking for a type costs a hundred times as much.
  const named = parsed.members.filter(
    ({ node }) => names.has(nameOf(node as Member)!) && (node as Member).object.type !== "Super",
  );
  const declarations = project.oracle.declarationsAt(
    file,
    named.map(({ node }) => (node as Member).property.start!),
  );
  const spans = named.length > 0 ? source.spans() : [];

  return named.flatMap((path, index): Finding[] => {
    const { object, property } = path.node as Member;
    const name = nameOf(path.node as Member)!;
    const needed = typedBy(project, name, declarations[index]);
    const receiver =
      needed.length > 0 && source.evaluator.valueOf(object, path.scope, source.module);
    // The object of methods itself has them as its own.
    const isOwn =
      receiver && needed.some(({ value }) => !isFeature(value) && value.methods === receiver);
    if (needed.length === 0 || isOwn) return [];
    const activity = activityAt(project, spans, property.start!, name, needed);
    if (
      activity === "installed" ||
      mayRunInScope(project, source, path, (given) => provides(given, name, needed))
    )
      return [];

    const at = { kind: "inactive-method", start: property.start!, end: property.end! } as const;
    const isAccessor = needed.some((known) =>
      known.names.some((one) => one.name === name && one.isAccessor),
    );
    const isUsable = isAccessor || !!callerOf(path);
    if (activity === "lexical")
      return isUsable || isWritten(path) ? [] : [{ ...at, message: notCalled(name, needed[0]) }];
    // With two refinements of one name, the choice is the user's.
    const fix =
      isUsable && needed.length === 1
        ? activation(project, source, needed[0], path.node.start!)
        : undefined;
    return [{ ...at, message: notActive(name, needed[0]), fix }];
  });
}

/** In a function that `refine` is given by name, or a method of a refinement that it installs alongside. */
function mayRunInScope(
  project: Project,
  source: Source,
  path: Path,
  gives: (given: Given) => boolean,
): boolean {
  const functions = source.functionsAround(path);
  if (project.callbacks.some(([name, given]) => functions.includes(name) && gives(given)))
    return true;
  const own = project.known.filter(
    ({ value }) =>
      !isFeature(value) &&
      value.methods.module === source.module &&
      contains(value.methods.node, path.node),
  );
  return project.together.some(
    (given) =>
      gives(given) && given.refinements.some((one) => own.some(({ names }) => names === one.names)),
  );
}
