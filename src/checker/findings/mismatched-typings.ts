import type { Refinement } from "../../compiler/analysis.js";
import { membersNamed, staticName, type Node } from "../../compiler/syntax.js";
import { provides } from "../activity.js";
import type { Finding } from "../finding.js";
import { hasName, isFeature, type Known } from "../known.js";
import type { Oracle, TypeInfo } from "../oracle.js";
import { losesOverloads } from "../owners.js";
import type { Project } from "../project.js";
import type { Source } from "../source.js";
import type { Typing } from "../typings.js";

const MESSAGES = {
  undefined: (name: string, target: string) =>
    `"${name}" is declared on ${target}, but no refinement defines it.`,
  undeclared: (name: string, target: string) =>
    `"${name}" is defined here, but is not declared on ${target}.`,
  getter: (name: string) => `"${name}" is declared as a method, but is defined as a getter.`,
  method: (name: string) => `"${name}" is declared as a value, but is defined as a method.`,
  arity: (name: string) =>
    `"${name}" is defined with more required parameters than it is declared with.`,
  type: (name: string, part: string, declared: TypeInfo, defined: TypeInfo) =>
    `The ${part} of "${name}" is declared as ${declared.text}, but is defined as ${defined.text}.`,
};

/** Compares the refinements of a file with the typings that it has for their targets. */
export function mismatchedTypings(project: Project, { module, isMended }: Source): Finding[] {
  if (isMended) return [];
  const { file } = module;
  const here = project.known.filter(({ value }) => !isFeature(value) && value.module === module);
  const findings = new Map<number, Finding>();
  const report = ({ start, end }: Node, message: string | undefined): void => {
    if (message)
      findings.set(start!, { kind: "mismatched-typings", start: start!, end: end!, message });
  };

  for (const { target, id, typings } of here.length > 0 ? project.augmentationsOf(file) : []) {
    const own = here.filter(({ targets }) => targets.includes(target));
    if (own.length === 0) continue;
    for (const typing of typings) {
      const { name, member } = typing;
      const definers = own.filter((known) => hasName(known, name));
      if (definers.length === 1)
        report(
          member.key,
          disagreement(typing, definers[0].value as Refinement, file, project.oracle),
        );
      else if (!isDefinedSomewhere(project, typing, own))
        report(member.key, MESSAGES.undefined(name, target));
    }
    // A refinement with no typings at all is one for the lens, and a readonly type needs only some.
    if (/^Readonly/.test(staticName(id, false)!)) continue;
    const place = { file, position: id.start! };
    for (const { names, value } of own) {
      const isDeclared = (name: string): boolean => typings.some((typing) => typing.name === name);
      if (own.length > 1 && !names.some(({ name }) => isDeclared(name))) continue;
      for (const { name } of names) {
        const key = definitionOf(value as Refinement, name, file)?.key;
        if (key && !isDeclared(name) && !project.oracle.hasMember(place, name))
          report(key, MESSAGES.undeclared(name, target));
      }
    }
  }
  return [...findings.values()];
}

/** An optional member promises nothing. */
function isDefinedSomewhere(
  project: Project,
  { name, member }: Typing,
  own: readonly Known[],
): boolean {
  const all = [
    { refinements: project.known, isOpaque: false },
    ...project.installed,
    ...project.together,
  ];
  const classes = [...own.flatMap(({ targets }) => targets), "Object"];
  return (
    ("optional" in member && !!member.optional) ||
    classes.some((one) => project.openTargets.has(one)) ||
    all.some((given) => provides(given, { name, classes }))
  );
}

function definitionOf(
  { methods }: Refinement,
  name: string,
  file: string,
): (Node & { key: Node }) | undefined {
  if (methods.module.file !== file) return undefined;
  return membersNamed(methods.node, name)[0];
}

function disagreement(
  { name, member, isGeneric }: Typing,
  value: Refinement,
  file: string,
  oracle: Oracle,
): string | undefined {
  const { isAccessor } = value.names.find((one) => one.name === name)!;
  const isMethod = member.type === "TSMethodSignature" && member.kind === "method";
  if (isAccessor && isMethod) return MESSAGES.getter(name);
  const definition = definitionOf(value, name, file);
  if (!definition || losesOverloads(oracle, file, definition)) return undefined;
  if (isMethod && definition.type === "ObjectMethod") {
    const isCounted = (node: Node): boolean => staticName(node, false) !== "this";
    const isRequired = (node: Node): boolean =>
      isCounted(node) &&
      !/Assignment|Rest/.test(node.type) &&
      !("optional" in node && node.optional);
    const isOpen = member.parameters.some(({ type }) => type === "RestElement");
    if (
      !isOpen &&
      definition.params.filter(isRequired).length > member.parameters.filter(isCounted).length
    )
      return MESSAGES.arity(name);
  }

  const [declared, defined] = [member.key, definition.key].map((key) =>
    oracle.shapeAt({ file, position: key.start! }),
  );
  if (!declared || !defined || declared.type.handle === defined.type.handle) return undefined;
  const isValue = !/=>|\(|^any$/.test(declared.type.text) && declared.signatures.length === 0;
  if (!isAccessor && !isMethod && isValue) return MESSAGES.method(name);
  if (isGeneric || ("typeParameters" in definition && definition.typeParameters)) return undefined;

  // A method on `Array` sees `unknown` where its typing has the element.
  const clashes = (from: TypeInfo, to: TypeInfo): boolean =>
    !/\b(unknown|any|never)\b/.test(`${from.text} ${to.text}`) && !oracle.isAssignable(from, to);
  if (isAccessor)
    return clashes(defined.type, declared.type)
      ? MESSAGES.type(name, "type", declared.type, defined.type)
      : undefined;
  const [[promised], [actual]] = [declared.signatures, defined.signatures];
  if (declared.signatures.length !== 1 || defined.signatures.length !== 1 || actual.isGeneric)
    return undefined;
  if (promised.result.text !== "void" && clashes(actual.result, promised.result))
    return MESSAGES.type(name, "result", promised.result, actual.result);
  const index = actual.parameters.findIndex(
    (parameter, at) => promised.parameters[at] && clashes(promised.parameters[at], parameter),
  );
  return index < 0
    ? undefined
    : MESSAGES.type(
        name,
        `type of parameter ${index + 1}`,
        promised.parameters[index],
        actual.parameters[index],
      );
}
