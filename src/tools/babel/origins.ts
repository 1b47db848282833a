import type { File, Node } from "@babel/types";
import { forEachPlaced } from "./restore-positions.js";
import type { Position } from "./shapes.js";

type Place = Pick<Position, "line" | "column">;

const keyOf = ({ line, column }: Place): string => `${line}:${column}`;

/** Leads from a text that was generated from a tree back to that tree's nodes. */
export class Origins {
  private readonly starting = new Map<string, Node[]>();
  private readonly ending = new Map<string, Node>();
  /** For each line of the text, the nodes that start in it and have a place of their own. */
  private readonly lines = new Map<number, [column: number, given: Node][]>();

  /** Each pair is a node of the given tree, and the one that was parsed from its text. */
  constructor(pairs: readonly [Node, Node][]) {
    for (const [given, { loc, type }] of pairs) {
      if (type === "Program") continue;
      const { start, end } = loc!;
      this.starting.set(keyOf(start), [...(this.starting.get(keyOf(start)) ?? []), given]);
      if (!given.loc) continue;
      this.ending.set(keyOf(end), given);
      if (!this.lines.has(start.line)) this.lines.set(start.line, []);
      this.lines.get(start.line)!.push([start.column, given]);
    }
  }

  /** The place in the user's file, or the nearest before it in the same line of the text. */
  placeOf(place: Place): Place | undefined {
    return this.nodeAt(place)?.loc!.start;
  }

  /** Moves a tree from its places in the text to those of the given tree. */
  restore(tree: File): void {
    forEachPlaced(tree, (node) => {
      const { start, end } = node.loc!;
      const twins = this.starting.get(keyOf(start))?.filter(({ type }) => type === node.type) ?? [];
      const ending = this.ending.get(keyOf(end));
      // Parsers and plugins leave notes for each other, such as that a function was a Flow component.
      for (const [key, note] of Object.entries(twins[0] ?? {}))
        if (key.startsWith("_")) Object.assign(node, { [key]: note });
      const first = twins.length === 1 ? twins[0] : this.nodeAt(start);
      if (!first?.loc) return void (node.loc = null);
      const last = ending && !isBefore(ending.loc!.end, first.loc.start) ? ending : first;
      Object.assign(node, {
        start: first.start,
        end: last.end,
        loc: { ...node.loc, start: first.loc.start, end: last.loc!.end },
      });
    });
  }

  private nodeAt(place: Place): Node | undefined {
    const exact = this.starting
      .get(keyOf(place))
      ?.filter(({ loc }) => loc)
      .at(-1);
    if (exact) return exact;
    let nearest: [number, Node] | undefined;
    for (const one of this.lines.get(place.line) ?? [])
      if (one[0] <= place.column && one[0] >= (nearest?.[0] ?? 0)) nearest = one;
    return nearest?.[1];
  }
}

const isBefore = (a: Place, b: Place): boolean => (a.line - b.line || a.column - b.column) < 0;
