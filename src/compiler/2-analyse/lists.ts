import { isCall, unspread, unwrap, type Node } from "../1-parse/ast.js";
import { plainText } from "./plain-name.js";
import { causedBy, unknown } from "./unknown.js";
import {
  isReleasedApart,
  namesOf,
  type List,
  type Refinements,
  type Unknown,
  type Module,
} from "./value.js";

export interface Element {
  readonly value: Refinements | Unknown;
  readonly isSpread: boolean;
}

/** The list that `node` makes of these elements. */
export function listOf(elements: readonly Element[], node: Node, module: Module): List | Unknown {
  const items: Refinements[] = [];
  const spreads = new Set<Refinements>();
  for (const { value, isSpread } of elements) {
    if (value.kind === "unknown") {
      const names = elements.flatMap((element) => namesOf(element.value));
      return { ...causedBy(value), names };
    }
    if (!isSpread) items.push(value);
    else if (value.kind !== "list") return unknown("what is spread is no list", module, node);
    else if (isReleasedApart(value.module) && !isReleasedApart(module)) {
      // Another package's next release may have more items, so it stays whole.
      items.push(value);
      spreads.add(value);
    } else {
      for (const item of value.items) items.push(item);
      for (const spread of value.spreads) spreads.add(spread);
    }
  }
  return items.length > 0
    ? { kind: "list", items, spreads, module }
    : unknown("the list is empty, so other code must fill it", module, node);
}

/** Lists that are written in place are taken apart, so that each item is judged alone. */
export function leavesOf(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => {
    const list = unfrozen(unspread(node));
    const isPlain = list.type === "ArrayExpression" && !list.elements.includes(null);
    return isPlain ? leavesOf(list.elements as Node[]) : [node];
  });
}

/** What is inside `Object.freeze(…)`, or else the expression itself. */
export function unfrozen(wrapped: Node): Node {
  const node = unwrap(wrapped);
  const isFrozen =
    isCall(node) && node.arguments.length === 1 && plainText(node.callee) === "Object.freeze";
  return isFrozen ? unwrap(node.arguments[0]) : node;
}
