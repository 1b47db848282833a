import type MagicString from "magic-string";
import { library } from "../libraries.js";

/** Text that depends on code further in, such as a list of variables, is given as a function. */
export type Text = string | (() => string);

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

  apply(): MagicString {
    const output = new (library<{ default: typeof MagicString }>("magic-string").default)(
      this.source,
    );
    // In source order magic-string finds each place at once. Otherwise it searches.
    this.list.sort((a, b) => a.start - b.start || a.kind - b.kind || a.order - b.order);
    for (const { start, end, kind, text: lazy } of this.list) {
      const text = typeof lazy === "string" ? lazy : lazy();
      if (text) this.lastChange = start;
      if (kind === REPLACE) {
        const breaks = this.source.slice(start, end).replace(/[^\r\n\u2028\u2029]/g, "");
        output.update(start, end, text + breaks);
      } else if (text && kind === OPEN) output.appendRight(start, text);
      else if (text) output.appendLeft(start, text);
    }
    return output;
  }
}
