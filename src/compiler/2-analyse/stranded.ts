// Methods see their siblings only within their object, in the file that calls `refinement`.
import { contains, membersNamed, unspread } from "../1-parse/ast.js";
import type { Evaluator } from "./evaluate.js";
import { propertiesOf } from "./exports.js";
import { literalsFlowingTo } from "./flows.js";
import { functionsBehind } from "./member-functions.js";
import { callsOf, reachOf } from "./recognise.js";
import { siblingUsesIn, type SiblingUse } from "./sibling-uses.js";
import { pathFrom } from "./unknown.js";
import { namesOf } from "./value.js";
import type { Literal, Module, Name, Refinement, Refinements } from "./value.js";

/** Many files may share one value, which is then looked at once. */
const sound = new WeakSet<Refinements>();

/** A warning for each object of methods, and each function, that uses a sibling which it cannot see. */
export function aboutStrandedMethods(
  value: Refinements,
  evaluator: Evaluator,
  root: Module,
): string[] {
  const warnings = sound.has(value) ? [] : warningsAbout(value, evaluator, root);
  if (warnings.length === 0) sound.add(value);
  return warnings;
}

function warningsAbout(value: Refinements, evaluator: Evaluator, root: Module): string[] {
  if (value.kind === "list")
    return value.items.flatMap((item) => aboutStrandedMethods(item, evaluator, root));
  if (value.kind === "features") return [];
  return value.literals.flatMap((literal) => [
    ...aboutObject(literal, value, root),
    // Nobody here could mend another package's, and only its build shows what it sees.
    ...(literal.module.isForeign ? [] : aboutFunctions(literal, value, evaluator, root)),
  ]);
}

function aboutObject(literal: Literal, value: Refinement, root: Module): string[] {
  const { node, module } = literal;
  if (module === value.module) return [];
  const [use] = siblingUsesIn(node, unseen(literal, value.names), module.parsed);
  if (!use) return [];
  const [there, here] = [module, value.module].map(({ file }) => pathFrom(root.file, file));
  return [
    `The methods in ${there} use their sibling "${use.name}", but do not see it, since refinement() ` +
      `is called in ${here}. Write them in that file.`,
  ];
}

/** If their own file makes a refinement of them as well, they do see the siblings that stay in force. */
function unseen({ node, module }: Literal, names: readonly Name[]): readonly Name[] {
  const isRegion = callsOf("refinement", module.parsed).length > 0;
  return isRegion
    ? names.filter(({ name, member }) => membersNamed(node, name).at(-1) !== member)
    : names;
}

function aboutFunctions(
  object: Literal,
  { names }: Refinement,
  evaluator: Evaluator,
  root: Module,
): string[] {
  return propertiesOf(object.node).flatMap(([key, written]) =>
    functionsBehind(written, object, evaluator).flatMap(({ node, module }) => {
      // A function that has a real method's name, and calls that name, means the real one.
      const siblings = names.filter(({ name }) => name !== key);
      const use = siblingUsesIn(node, siblings, module.parsed).find(
        (one) => !isInRegion(one, module, evaluator),
      );
      if (!use) return [];
      const { line, column } = use.node.loc!.start;
      return (
        `The method "${key}" uses its sibling "${use.name}", but does not see it, since its function is ` +
        `written outside the object of methods (${pathFrom(root.file, module.file)}:${line}:${column + 1}). ` +
        "Write it inside."
      );
    }),
  );
}

/** Whether a `using`, or the object of methods that it is written in, gives it that name anyway. */
function isInRegion({ name, node }: SiblingUse, module: Module, evaluator: Evaluator): boolean {
  const { parsed } = module;
  const isBelowUsing = callsOf("using", parsed).some((call) => {
    const { start, end } = reachOf(call);
    if (node.start! < start || node.end! > end) return false;
    return call.node.arguments
      .flatMap((one) => namesOf(evaluator.refinementsOf(unspread(one), call.scope, module)))
      .some((one) => one.name === name);
  });
  return (
    isBelowUsing ||
    callsOf("refinement", parsed).some(({ node: { arguments: args }, scope }) =>
      (args[1] ? literalsFlowingTo(args[1], scope, parsed) : []).some((one) => contains(one, node)),
    )
  );
}
