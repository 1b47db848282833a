import { hasName, isFeature, type Known } from "./known.js";
import type { Place } from "./oracle.js";
import type { Project } from "./project.js";
import type { Given, Span } from "./source.js";

/** The refinements that a member stands for, if each of its declarations is one's typing. */
export function typedBy(project: Project, name: string, declarations: readonly Place[]): Known[] {
  const named = project.known.filter((known) => hasName(known, name));
  const found = declarations.map((place) =>
    named.filter((known) => isTypingOf(known, place, project)),
  );
  return found.every((some) => some.length > 0) ? [...new Set(found.flat())] : [];
}

function isTypingOf(
  { value, targets }: Known,
  { file, position }: Place,
  project: Project,
): boolean {
  if (isFeature(value))
    return file.endsWith(`/dist/types/types/${value.specifier.split("/").slice(2).join("/")}.d.ts`);
  const isInMethods =
    file === value.methods.module.file &&
    value.methods.node.start! < position &&
    position < value.methods.node.end!;
  return project
    .augmentationsOf(isInMethods ? value.module.file : file)
    .some(({ target, typings, extendsOther }) => {
      // A class that was imported under another name still has its typings in the same file.
      const isBeside = file === value.module.file && !/^(Object|Array|String|Number)$/.test(target);
      if (isInMethods) return extendsOther && targets.includes(target);
      return (
        (targets.includes(target) || isBeside) &&
        typings.some(({ member }) => member.key.start === position)
      );
    });
}

/** Whether these refinements may answer for a name that `needed` is typed for. */
export function provides(
  { refinements, isOpaque }: Given,
  name: string,
  needed: readonly Known[],
): boolean {
  const reaches = (targets: readonly string[]): boolean =>
    targets.length === 0 ||
    targets.some(
      (target) =>
        target === "Object" ||
        needed.some((known) => known.targets.includes(target) || known.targets.includes("Object")),
    );
  return isOpaque || refinements.some((one) => hasName(one, name) && reaches(one.targets));
}

export type Activity = "installed" | "lexical" | "inactive";

export function activityAt(
  project: Project,
  spans: readonly Span[],
  position: number,
  name: string,
  needed: readonly Known[],
): Activity {
  const gives = (given: Given): boolean => provides(given, name, needed);
  const around = spans.filter(
    (span) => span.start <= position && position <= span.end && gives(span),
  );
  if (project.installed.some(gives) || around.some(({ isInstalled }) => isInstalled))
    return "installed";
  return around.length > 0 ? "lexical" : "inactive";
}
