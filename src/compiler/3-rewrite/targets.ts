// Most of a file has nothing to rewrite and nothing to warn of, and the rewriting passes over it.
import type { ObjectPattern } from "@babel/types";
import { isFunction, nameOf, type Member, type Node } from "../1-parse/ast.js";
import { callerOf, type Path } from "../1-parse/scopes.js";
import { SENDERS } from "../2-analyse/features.js";
import { keysOf } from "../2-analyse/patterns.js";
import type { Names, Plan } from "../2-analyse/plan.js";
import { countPassing } from "../search.js";

/** The places that the rewriting has to get to. One too many costs only time. */
export class Targets {
  private readonly positions: number[];
  private readonly activations: number[];

  constructor(plan: Plan) {
    this.positions = positionsIn(plan).sort(ascending);
    this.activations = Array.from(plan.parsed.activations, ownPositionOf).sort(ascending);
  }

  areWithin({ start, end }: Node): boolean {
    return this.positions[countBelow(this.positions, start!)] < end!;
  }

  /** How many functions and the like the node is or holds. */
  activationsWithin({ start, end }: Node): number {
    return countBelow(this.activations, end!) - countBelow(this.activations, start!);
  }
}

function positionsIn(plan: Plan): number[] {
  const { parsed, usings, ownRegions, definitions, constantKeys, component } = plan;
  const regions: Names[] = [...usings.values(), ...ownRegions.values()];
  if (component) regions.push(component);
  const isOpaque = regions.some((region) => region.isOpaque);
  const [calls, accesses] = [new Set(SENDERS), new Set<string>()];
  for (const region of regions) {
    region.calls.forEach((name) => calls.add(name));
    region.accesses.forEach((_, name) => accesses.add(name));
  }

  function mayBeRefined(path: Path): boolean {
    const name = nameOf(path.node as Member);
    if (name !== undefined && (accesses.has(name) || component?.mayHaveAnyAccessor)) return true;
    if (name !== undefined && !isOpaque && !calls.has(name)) return false;
    return !!callerOf(path) || plan.loweredCalls.has(path.node);
  }

  const positions: number[] = [];
  const add = (node: Node): void => void positions.push(node.start!);
  for (const nodes of [usings, ownRegions, constantKeys]) nodes.forEach((_, node) => add(node));
  for (const nodes of [definitions, component?.beside, component?.outside]) nodes?.forEach(add);
  for (const path of parsed.members) if (mayBeRefined(path)) add((path.node as Member).property);
  for (const { node, key } of parsed.patterns) {
    const hasGetter = keysOf(node as ObjectPattern).some(([name]) => accesses.has(name));
    if (hasGetter || key === "left") add(node);
  }
  for (const { node, key, parent } of parsed.rarities) {
    if (node.type !== "ArrayPattern" || key === "left") add(node);
    // A parameter's decorator lies outside the parameter.
    if (node.type === "Decorator") add(parent!.node);
  }
  return positions;
}

/** One that is in none of its children. An arrow function can start and end where they do. */
function ownPositionOf(activation: Node): number {
  return isFunction(activation) ? activation.body.start! - 1 : activation.start!;
}

function ascending(a: number, b: number): number {
  return a - b;
}

function countBelow(positions: readonly number[], limit: number): number {
  return countPassing(positions, (position) => position < limit);
}
