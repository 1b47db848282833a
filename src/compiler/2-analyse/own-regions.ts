// The methods of one refinement can call each other, so each object of methods is a region.
import type { ObjectExpression } from "@babel/types";
import { contains, isFunction, unwrap, type Node } from "../1-parse/ast.js";
import type { Path, Scope } from "../1-parse/scopes.js";
import type { Warning } from "../compiled.js";
import { warningAt } from "../warnings.js";
import type { Evaluator } from "./evaluate.js";
import { literalsFlowingTo, literalsWithSiblings } from "./flows.js";
import { nameFor, reachOfTarget } from "./methods.js";
import { toNames } from "./names.js";
import type { OwnRegion } from "./plan.js";
import { plainText } from "./plain-name.js";
import type { CallPath } from "./recognise.js";
import { siblingUsesIn } from "./sibling-uses.js";
import type { Name, Module } from "./value.js";

/** One call of `refinement`. */
interface Definition {
  readonly call: CallPath;
  readonly names: readonly Name[];
  readonly isOpaque: boolean;
  readonly fresh: ReadonlySet<Node>;
  /** The object that it is sure to be given, if the call can see that object's variables. */
  readonly direct: Node | undefined;
}

export interface OwnRegions {
  readonly regions: Map<Node, OwnRegion>;
  readonly names: readonly Name[];
  readonly warnings: readonly Warning[];
}

export function analyseOwnRegions(
  calls: readonly CallPath[],
  evaluator: Evaluator,
  root: Module,
): OwnRegions {
  const flows = calls.map(({ node: { arguments: args }, scope }) =>
    args[1] ? literalsFlowingTo(args[1], scope, root.parsed) : [],
  );
  const followed = new Set(flows.flat());
  let strays: ObjectExpression[] | undefined;
  const users = new Map<ObjectExpression, Definition[]>();
  const allNames: Name[][] = [];
  calls.forEach((call, index) => {
    const [target, methods] = call.node.arguments;
    if (!methods) return;
    const { object, names, fresh, gap } = evaluator.methodsOf(target, methods, call.scope, root);
    // Methods that come as a parameter, or from a collection, could be any of the file's.
    if (flows[index].length === 0 && gap)
      strays ??= literalsWithSiblings(root.parsed).filter((one) => !followed.has(one));
    const literals = flows[index].length === 0 && gap ? strays! : flows[index];
    const reach = reachOfTarget(unwrap(target), call.scope);
    const guessed = literals
      .flatMap(({ properties }) => (gap ? properties : []))
      .flatMap((member) => (member.type !== "SpreadElement" && nameFor(member, reach)) || []);
    const isDirect = object?.module === root && isWithin(call.scope, object.scope);
    const definition = {
      call,
      names: [...guessed, ...names],
      isOpaque: !!gap,
      fresh,
      direct: isDirect ? object.node : undefined,
    };
    allNames.push(definition.names);
    for (const literal of literals)
      if (!users.get(literal)?.push(definition)) users.set(literal, [definition]);
  });

  const regions = new Map<Node, OwnRegion>();
  const warnings: Warning[] = [];
  for (const [object, definitions] of users) {
    regions.set(object, {
      ...toNames(
        definitions.flatMap(({ names }) => names),
        definitions.some(({ isOpaque }) => isOpaque),
      ),
      definitions: definitions.map(({ call }) => call.node),
      isDirect: definitions.every(({ direct }) => direct === object),
      isGuess: !followed.has(object),
    });
    warnings.push(...conflictsIn(object, definitions, root));
  }
  return { regions, names: allNames.flat(), warnings };
}

function isWithin(inner: Scope | undefined, outer: Scope): boolean {
  while (inner && inner !== outer) inner = inner.parent;
  return !!inner;
}

/** Shared methods are compiled once, so they cannot call a different sibling in each refinement. */
function conflictsIn(object: Node, definitions: readonly Definition[], root: Module): Warning[] {
  const first = new Map<string, Node | undefined>();
  return definitions.flatMap(({ call, names, isOpaque, fresh }) => {
    if (fresh.has(object)) return [];
    const { node } = call;
    const repeated = repeatedWithout(object, call);
    const target = plainText(node.arguments[0]);
    const differing = (isOpaque || !target ? [] : names).filter(({ name, member }) => {
      const key = `${target} ${name}`;
      if (!first.has(key)) first.set(key, member);
      return first.get(key) !== member || (repeated && member && contains(repeated, member));
    });
    const name = differing.length > 0 && siblingUsesIn(object, differing, root.parsed)[0]?.name;
    const message =
      `This refinement shares methods with another of ${target}${repeated ? ", once this code runs again" : ""}. ` +
      `They use "${name}", which the two ` +
      "define differently, and cannot tell which is meant. Make the shared methods in a " +
      "function, and call it for each refinement.";
    return name ? [warningAt(node, message)] : [];
  });
}

/** The outermost function or loop that can run the call again while the object stays the same. */
function repeatedWithout(object: Node, call: Path): Node | undefined {
  let repeated: Node | undefined;
  for (let path = call.parent; path && !contains(path.node, object); path = path.parent)
    if (isFunction(path.node) || LOOP.test(path.node.type)) repeated = path.node;
  return repeated;
}

const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;
