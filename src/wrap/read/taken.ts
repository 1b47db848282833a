// Whether a built-in can take one more method of a name.
import { relative } from "node:path";
import type ts from "typescript";
import { isBuiltInMember } from "../../checker/built-ins.js";
import { isFeature, type Known } from "../../checker/known.js";
import { remember } from "../../checker/remember.js";
import { interfacesOf, type BuiltIn } from "../built-ins.js";
import type { Method } from "../model.js";
import { heirsOf } from "./heirs.js";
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

export interface Clash {
  readonly reason: string;
  /** Whom it does not stop: one who names the function, or also one whose file has the method already. */
  readonly yieldsTo?: "name" | "name or file";
}

const rememberedHeirsOf = remember(heirsOf);

/** What speaks against the method, the weightiest first. `out` may hold what an earlier run wrote. */
export function clashesOf(probe: Probe, out: string, name: string, builtIn: BuiltIn): Clash[] {
  const { checker, declarationsOf, enums, project } = probe.typings;
  const sample = probe.samples.get(builtIn);
  if (!sample) return [{ reason: `this project's "lib" has no ${builtIn}` }];
  const member = checker.getPropertyOfType(checker.getApparentType(sample), name);
  const declarations = member ? declarationsOf(member) : [];
  const isTyped = declarations.includes(undefined);
  const others = declarations.filter((one) => !!one).filter((one) => fileOf(one) !== out);
  const { names, imitator } = rememberedHeirsOf(probe, builtIn);

  const clashes: Clash[] = [];
  if (name === "then") clashes.push({ reason: "TypeScript would take each value for a promise" });
  if (isTyped && !(member!.flags & enums.SymbolFlags.Method))
    clashes.push({ reason: `${builtIn} has a property of that name` });
  if (isTyped || isBuiltInMember(builtIn, name) || NEWER_NATIVES[builtIn]?.includes(name))
    clashes.push({ reason: `${builtIn} has it already`, yieldsTo: "name" });
  if (names.has(name))
    clashes.push({
      reason: `${names.get(name)} extends ${builtIn}, and has a member of that name`,
    });
  for (const one of others.filter((other) => !mergesWith(builtIn, other))) {
    const where = labelOf(fileOf(one));
    clashes.push({
      reason: `${where} declares it on ${builtIn} in a form that takes no second typing`,
    });
  }
  const rivals = project()
    .named(name)
    .filter((one) => homeOf(one) !== out && mayRefine(one, builtIn));
  const [owner] = [
    ...rivals.map(({ label }) => label),
    ...others.map((one) => labelOf(fileOf(one))),
  ];
  const yieldsTo = "name or file";
  if (owner) clashes.push({ reason: `${owner} has it already on ${builtIn}`, yieldsTo });
  // For an array this would cost nearly all of a library, where it costs a map one function or two.
  if (imitator && (builtIn === "Map" || builtIn === "Set"))
    clashes.push({ reason: `${imitator} implements ${builtIn}, and would lack it`, yieldsTo });
  return clashes;
}

export function replacesNative(probe: Probe, out: string, { name, builtIn }: Method): boolean {
  return clashesOf(probe, out, name, builtIn).some(({ yieldsTo }) => yieldsTo === "name");
}

/** The refinements that an earlier run has written. */
export const earlierIn = ({ typings }: Probe, out: string): Known[] =>
  typings.project().known.filter((one) => homeOf(one) === out);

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
