// Fits text into lines. A group stays on one line if it can, and otherwise takes all of its breaks.

export type Layout = string | readonly Layout[] | Choice | { group: Layout } | { indent: Layout };

/** What stands here in a group that is on one line, and in one that is not. */
interface Choice {
  readonly unbroken: string;
  readonly broken: string;
}

export const WIDTH = 80;

export const line: Layout = { unbroken: " ", broken: "\n" };
export const softLine: Layout = { unbroken: "", broken: "\n" };
export const ifBroken = (text: string): Layout => ({ unbroken: "", broken: text });
export const group = (...parts: Layout[]): Layout => ({ group: parts });
export const indent = (...parts: Layout[]): Layout => ({ indent: parts });

export function join(separator: Layout, parts: readonly Layout[]): Layout[] {
  return parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]));
}

/** A list with commas in brackets. When it breaks, `last` follows its last item. */
export function list(brackets: string, items: readonly Layout[], last = ","): Layout {
  const [open, close] = brackets;
  const edge = open === "{" ? line : softLine;
  if (items.length === 0) return brackets;
  return [open, indent(edge, join([",", line], items), ifBroken(last)), edge, close];
}

type Step = readonly [layout: Layout, depth: number, isFlat: boolean];

/** `depth` is the number of levels that every line is indented by. */
export function render(layout: Layout, depth = 0): string {
  let text = "  ".repeat(depth);
  const steps: Step[] = [[layout, depth, false]];
  while (steps.length > 0) {
    const step = steps.pop()!;
    const [next, level, isFlat] = step;
    if (typeof next === "object" && "group" in next && !isFlat) {
      const room = WIDTH - (text.length - text.lastIndexOf("\n") - 1);
      steps.push([next.group, level, fits([next.group, level, true], steps, room)]);
    } else text += advance(step, steps).replace("\n", `\n${"  ".repeat(level)}`);
  }
  return text;
}

/** Gives the text of a step, or else adds the steps that it is made of. */
function advance([layout, depth, isFlat]: Step, steps: Step[]): string {
  if (typeof layout === "string") return layout;
  if ("broken" in layout) return isFlat ? layout.unbroken : layout.broken;
  if ("group" in layout) steps.push([layout.group, depth, isFlat]);
  else if ("indent" in layout) steps.push([layout.indent, depth + 1, isFlat]);
  else for (const part of [...layout].reverse()) steps.push([part, depth, isFlat]);
  return "";
}

/** What follows the group counts too, up to the first place where it could break. */
function fits(first: Step, later: readonly Step[], room: number): boolean {
  const steps = [...later, first];
  while (steps.length > 0 && room >= 0) {
    const text = advance(steps.pop()!, steps);
    if (text.includes("\n")) return true;
    room -= text.length;
  }
  return room >= 0;
}
