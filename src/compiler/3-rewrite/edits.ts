/** Text that depends on code further in, such as a list of variables, is given as a function. */
export type Text = string | (() => string);

/** Text in place of a stretch of the source, which is empty for an insertion. */
export interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  text: Text;
}

/** Changes to the source. Made for outer code first, they nest as brackets do. */
export class Edits {
  private readonly closings: Edit[] = [];
  private readonly openings: Edit[] = [];
  private readonly replacements: Edit[] = [];
  private lastChange = -1;

  constructor(private readonly source: string) {}

  open(at: number, text: Text): void {
    this.openings.push({ start: at, end: at, text });
  }

  close(at: number, text: Text): void {
    this.closings.push({ start: at, end: at, text });
  }

  /** Keeps the line breaks of what it replaces, so that lines hold even without a source map. */
  replace(start: number, end: number, text: Text): void {
    this.replacements.push({ start, end, text });
  }

  /** For a text that is given as a function: whether the source has changed between here and it. */
  hasChangedAfter(position: number): boolean {
    return this.lastChange > position;
  }

  /** The changes in the order of the source. They hold only text, so the tree can be collected. */
  settle(): Change[] {
    const changes: Change[] = [];
    let reached = 0;
    // The sort is stable, so this is their order at any one position.
    const edits = this.closings.reverse().concat(this.openings, this.replacements);
    for (const edit of edits.sort((a, b) => a.start - b.start)) {
      const { start, end } = edit;
      const text = typeof edit.text === "string" ? edit.text : edit.text();
      if (text) this.lastChange = start;
      else if (end === start) continue;
      if (start < reached) throw new Error(`augmented: two edits overlap at position ${start}`);
      edit.text = text + lineBreaksIn(this.source, start, end);
      changes.push(edit as Change);
      reached = end;
    }
    return changes;
  }
}

function lineBreaksIn(source: string, start: number, end: number): string {
  let breaks = "";
  for (let at = start; at < end; at++) {
    const one = source[at];
    if (one === "\n" || one === "\r" || one === "\u2028" || one === "\u2029") breaks += one;
  }
  return breaks;
}

/** The parts are joined as they come, so that those of a large file are never all alive. */
const PARTS_AT_ONCE = 4096;

export function applyChanges(source: string, changes: readonly Change[]): string {
  let code = "";
  let parts: string[] = [];
  let reached = 0;
  for (const { start, end, text } of changes) {
    if (parts.push(source.slice(reached, start), text) >= PARTS_AT_ONCE) {
      code += parts.join("");
      parts = [];
    }
    reached = end;
  }
  return code + parts.join("") + source.slice(reached);
}
