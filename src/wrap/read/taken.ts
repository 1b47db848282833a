// Whether a built-in can take one more method of a name.
import { relative } from "node:path";
import type ts from "typescript";
import { isBuiltInMember } from "../../checker/built-ins.js";
import { isFeature, type Known } from "../../checker/known.js";
import { remember } from "../../checker/remember.js";
import { interfacesOf, type BuiltIn } from "../built-ins.js";
import { namesOfHeirs } from "./heirs.js";
import type { Probe } from "./probe.js";

/** The oldest supported Node lacks these, and the file must not depend on which Node wrote it. */
const NEWER_NATIVES: Partial<Record<BuiltIn, string[]>> = {
  Date: ["toTemporalInstant"],
  Map: ["getOrInsert", "getOrInsertComputed"],
  Set: [
    ...["difference", "intersection", "symmetricDifference", "union"],
    ...["isDisjointFrom", "isSubsetOf", "isSupersetOf"],
  ],
};

export const BY_NAME = "Name it to get it";

const heirsOf = remember(namesOfHeirs);

/** Why the method cannot be written, if it cannot. `out` may hold what an earlier run wrote. */
export function clashOf(
  probe: Probe,
  out: string,
  { name, builtIn, isAsked }: { name: string; builtIn: BuiltIn; isAsked: boolean },
): string | undefined {
  const { checker, declarationsOf, enums } = probe.typings;
  const heir = heirsOf(probe, builtIn).get(name);
  const sample = probe.samples.get(builtIn);
  if (!sample) return `this project's "lib" has no ${builtIn}`;
  const member = checker.getPropertyOfType(checker.getApparentType(sample), name);
  const declarations = (member ? declarationsOf(member) : []).filter(
    (one) => !one || fileOf(one) !== out,
  );
  const isNative =
    declarations.includes(undefined) ||
    isBuiltInMember(builtIn, name) ||
    !!NEWER_NATIVES[builtIn]?.includes(name);
  const others = declarations.filter((one) => !!one);

  if (declarations.includes(undefined) && !(member!.flags & enums.SymbolFlags.Method))
    return `${builtIn} has a property of that name`;
  if (isNative && !isAsked) return `${builtIn} has it already. ${BY_NAME}`;
  if (heir) return `${heir} extends ${builtIn}, and has a member of that name`;
  const unmergeable = others.find((one) => !mergesWith(builtIn, one));
  if (unmergeable)
    return `${labelOf(fileOf(unmergeable))} declares it on ${builtIn} in a form that takes no second typing`;

  const rivals = probe.typings
    .project()
    .named(name)
    .filter((one) => mayRefine(one, builtIn));
  const isOurs = (known: Known): boolean => homeOf(known) === out;
  // Its users have it already, and a later rival does not take it from them.
  if (isAsked || rivals.some(isOurs)) return undefined;
  const owner = rivals[0]?.label ?? (others[0] && labelOf(fileOf(others[0])));
  return owner && `${owner} has it already on ${builtIn}. ${BY_NAME}`;
}

const fileOf = (node: ts.Node): string => node.getSourceFile().fileName;

const homeOf = ({ value }: Known): string | undefined =>
  isFeature(value) ? undefined : value.module.file;

/** A feature counts only by its typings, which show that the project imports it. */
function mayRefine({ value, targets }: Known, builtIn: BuiltIn): boolean {
  return !isFeature(value) && targets.some((one) => one === builtIn || one === "Object");
}

/** Only method signatures that stand in the interface itself merge, as overloads. */
function mergesWith(builtIn: BuiltIn, declaration: ts.Node): boolean {
  const owner = (declaration.parent as ts.InterfaceDeclaration).name?.getText() ?? "";
  if (owner === "Object" && builtIn !== "Object") return true;
  return interfacesOf(builtIn).includes(owner) && !!(declaration as ts.MethodSignature).parameters;
}

function labelOf(file: string): string {
  const [, feature] = /\/dist\/types\/types\/(\w+\/[\w-]+)\.d\.ts$/.exec(file) ?? [];
  return feature ? `augmented/${feature}` : relative("", file).replaceAll("\\", "/");
}
