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
  readonly kind: typeof CLOSE | typeof OPEN | typeof REPLACE;
  readonly order: number;
  readonly text: Text;
}

const CLOSE = 0;
const OPEN = 1;
const REPLACE = 2;

/** Changes to the source. Made for outer code first, they nest as brackets do. */
export class Edits {
  private readonly list: Edit[] = [];
  private lastChange = -1;

  constructor(private readonly source: string) {}

  open(at: number, text: Text): void {
    this.list.push({ start: at, end: at, kind: OPEN, order: this.list.length, text });
  }

  close(at: number, text: Text): void {
    this.list.push({ start: at, end: at, kind: CLOSE, order: -this.list.length, text });
  }

  /** Keeps the line breaks of what it replaces, so that lines hold even without a source map. */
  replace(start: number, end: number, text: Text): void {
    this.list.push({ start, end, kind: REPLACE, order: 0, text });
  }

  /** For a text that is given as a function: whether the source has changed between here and it. */
  hasChangedAfter(position: number): boolean {
    return this.lastChange > position;
  }

  /** The changes in the order of the source. They hold only text, so the tree can be collected. */
  settle(): Change[] {
    const changes: Change[] = [];
    let reached = 0;
    this.list.sort((a, b) => a.start - b.start || a.kind - b.kind || a.order - b.order);
    for (const { start, end, kind, text: lazy } of this.list) {
      let text = typeof lazy === "string" ? lazy : lazy();
      if (text) this.lastChange = start;
      if (kind === REPLACE) text += this.source.slice(start, end).replace(NO_LINE_BREAKS, "");
      else if (!text) continue;
      if (start < reached) throw new Error(`augmented: two edits overlap at position ${start}`);
      changes.push({ start, end, text });
      reached = end;
    }
    return changes;
  }
}

const NO_LINE_BREAKS = /[^\r\n\u2028\u2029]+/g;

export function applyChanges(source: string, changes: readonly Change[]): string {
  const parts: string[] = [];
  let reached = 0;
  for (const { start, end, text } of changes) {
    parts.push(source.slice(reached, start), text);
    reached = end;
  }
  parts.push(source.slice(reached));
  return parts.join("");
}
