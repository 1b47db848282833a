import type { File, Node } from "@babel/types";
import type { Compiled } from "../../compiler/compile.js";
import { walk } from "../../compiler/syntax.js";
import { sourceMapTools } from "../shared/source-maps.js";
import type { Position } from "./shapes.js";

/** Gives a tree of compiled code the places that it has in `source`, for Babel's maps and for coverage. */
export function restorePositions(file: File, { code, map }: Compiled, source: string): File {
  const { TraceMap, decodedMappings } = sourceMapTools();
  const segments = decodedMappings(new TraceMap(map as never));
  const [lines, compiledLines] = [source.split("\n"), code.split("\n")];
  let offset = 0;
  const starts = lines.map((line) => (offset += line.length + 1) - line.length - 1);

  function restore({ line, column }: Position, isEnd: boolean): Position | undefined {
    const row = segments[line - 1] ?? [];
    if (row.length === 0) return undefined;
    const at = isEnd ? column - 1 : column;
    let [low, high] = [0, row.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (row[middle][0] <= at) low = middle;
      else high = middle - 1;
    }
    const [from, , toLine, toColumn] = row[low] as number[];
    // Within a word that was kept, the distance holds. What was added sits where it was added.
    let kept = 0;
    while (
      from + kept < column &&
      compiledLines[line - 1][from + kept] === lines[toLine][toColumn + kept]
    )
      kept++;
    return { line: toLine + 1, column: toColumn + kept, index: starts[toLine] + toColumn + kept };
  }

  forEachPlaced(file, (node) => {
    const start = restore(node.loc!.start, false);
    // What has no place, coverage does not count.
    if (!start) return void (node.loc = null);
    const end = restore(node.loc!.end, true) ?? start;
    const last = end.index < start.index ? start : end;
    Object.assign(node, {
      start: start.index,
      end: last.index,
      loc: { ...node.loc, start, end: last },
    });
  });
  return file;
}

/** Visits each node, comment and token inside the program that has a place, once. */
export function forEachPlaced(file: File, visit: (node: Node) => void): void {
  const seen = new Set<object>();
  walk<object>(file, (value, add) => {
    if (seen.has(value)) return;
    seen.add(value);
    for (const [key, child] of Object.entries(value))
      if (child && typeof child === "object" && key !== "loc") add(child);
    const node = value as Node;
    if (node.loc && node.type !== "File" && node.type !== "Program") visit(node);
  });
}
