// Which refinements a declaration is the typing of, and which signatures a refinement has.
import {
  calleeName,
  isCall,
  isMember,
  membersNamed,
  nameOf,
  unwrap,
  type Node,
} from "../compiler/syntax.js";
import { builtInNamed } from "./built-ins.js";
import { isFeature, type Known } from "./known.js";
import type { Oracle, Place, Property, Signature } from "./oracle.js";
import { isDeclarations, type Project } from "./project.js";

/** The refinements that some declaration of the property is the typing of. */
export function typedBy(project: Project, name: string, { places }: Property): Known[] {
  return [...new Set(places.flatMap((place) => ownersOf(project, name, place)))];
}

/** Of several that it could be the typing of, these are the ones that it stands nearest to. */
export function ownersOf(project: Project, name: string, place: Place): Known[] {
  const claims = project.named(name).map((known) => claimOf(known, place, project));
  const strongest = Math.max(...claims);
  return project.named(name).filter((_, index) => strongest > 0 && claims[index] === strongest);
}

const CLAIMS = { none: 0, renamedClass: 1, target: 2, beside: 3, itself: 4 };

function claimOf({ value, targets }: Known, place: Place, project: Project): number {
  const { file, position } = place;
  if (isFeature(value)) {
    const typings = `/dist/types/types/${value.specifier.split("/").slice(2).join("/")}.d.ts`;
    return file.endsWith(typings) ? CLAIMS.itself : CLAIMS.none;
  }
  // With `interface String extends Words`, the method is its own typing.
  const isInMethods = value.literals.some(
    ({ module, node }) => module.file === file && node.start! < position && position < node.end!,
  );
  if (isInMethods) {
    const extended = project.augmentationsOf(value.module.file).filter((one) => one.extendsOther);
    const isTyping = extended.some(({ target }) => targets.includes(target));
    return isTyping ? CLAIMS.itself : CLAIMS.none;
  }
  const isBeside = stemOf(file) === stemOf(value.module.file);
  const typed = project
    .augmentationsOf(file)
    .filter(({ typings }) => typings.some(({ member }) => member.key.start === position))
    .map(({ target }) => target);
  if (typed.some((target) => targets.includes(target)))
    return isBeside ? CLAIMS.beside : CLAIMS.target;
  // A class that goes by another name here, or is in a variable, still has its typings in the same file.
  const mayBeRenamed =
    isBeside && typed.some((target) => targets.length === 0 || !builtInNamed(target));
  return mayBeRenamed ? CLAIMS.renamedClass : CLAIMS.none;
}

/** The same for a script and its declarations. */
const stemOf = (file: string): string =>
  file.replace(isDeclarations(file) ? /\.d\.\w+$/ : /\.\w+$/, "");

/** Those of the method as it is written, if that is in the program. */
export function definedSignatures(project: Project, { value }: Known, name: string): Signature[] {
  if (isFeature(value)) return [];
  const [place] = value.literals.flatMap(({ module: { file }, node }) =>
    membersNamed(node, name)
      .filter((member) => !losesOverloads(project.oracle, file, member))
      .map(({ key }) => ({ file, position: key.start! })),
  );
  return [...((place && project.oracle.shapeAt(place)?.signatures) ?? [])];
}

/** Of an overloaded function, the type of `asMethod(fn)` has one signature, so only its typing can tell. */
export function losesOverloads(oracle: Oracle, file: string, member: Node): boolean {
  const value = member.type === "ObjectProperty" ? unwrap(member.value) : member;
  if (!isCall(value) || calleeName(value) !== "asMethod" || !value.arguments[0]) return false;
  let fn = unwrap(value.arguments[0]);
  if (isCall(fn) && isMember(fn.callee) && nameOf(fn.callee) === "bind") fn = fn.callee.object;
  const name = isMember(fn) ? fn.property : fn;
  if (name.type !== "Identifier") return false;
  return (oracle.shapeAt({ file, position: name.start! })?.signatures.length ?? 0) > 1;
}
