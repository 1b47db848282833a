import type { Node } from "@babel/types";
import { walk } from "../../compiler/syntax.js";

type Pair = [unknown, unknown];
type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** Whether two trees agree in everything, comments and places included. */
export function areEqual(one: Node, other: Node): boolean {
  let result = true;
  walk<Pair>([one, other], ([a, b], add) => {
    if (!result || a === b) return;
    if (!isObject(a) || !isObject(b)) return void (result = false);
    for (const key of new Set([...Object.keys(a), ...Object.keys(b)]))
      if (key !== "filename") add([a[key], b[key]]);
  });
  return result;
}

const isNode = (value: unknown): value is Node => isObject(value) && "type" in value;

const childrenIn = (value: unknown): Node[] => [value].flat().filter(isNode);

/** The nodes that stand for each other in two trees, parents first, and how many have no partner. */
export function pairNodes(one: Node, other: Node): { pairs: [Node, Node][]; misses: number } {
  const pairs: [Node, Node][] = [];
  let misses = 0;
  walk<[Node, Node]>([one, other], ([a, b], add) => {
    // Only a parser that is asked to makes a node of parentheses.
    if (a.type !== b.type && a.type === "ParenthesizedExpression") return add([a.expression, b]);
    if (a.type !== b.type && b.type === "ParenthesizedExpression") return add([a, b.expression]);
    pairs.push([a, b]);
    if (a.type !== b.type) return void misses++;
    for (const [key, value] of Object.entries(b)) {
      if (key.endsWith("Comments")) continue;
      const [ours, theirs] = [childrenIn(a[key as keyof Node]), childrenIn(value)];
      if (ours.length !== theirs.length) misses++;
      else ours.forEach((child, index) => add([child, theirs[index]]));
    }
  });
  return { pairs, misses };
}
