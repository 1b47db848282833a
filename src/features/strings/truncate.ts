import { feature } from "../../core/feature.js";
import { checkCount, checkString } from "../support/checks.js";
import { graphemeEnd } from "../support/graphemes.js";
import { unbox } from "../support/unbox.js";

/** Every character that can be part of a longer grapheme. */
const MAY_JOIN = /[\u0300-\uffff\r]/;

/**
 * One grapheme of the common kinds: a Latin character, a flag or an emoji sequence, with its marks.
 * It matches only before a character that is sure to start another. The rest needs the segmenter.
 */
const COMMON =
  /(?:\p{RI}{2}|(?:\p{ExtPict}[\ufe0f\p{EMod}]?\u200d){0,8}\p{ExtPict}|[ -~\xae-\u02ff])[\ufe0f\p{EMod}\u0300-\u036f]{0,8}(?=[\n -\u02ff\p{RI}\p{ExtPict}]|$)/uy;

const WINDOW = 128;

let segmenter: Intl.Segmenter | undefined;

/**
 * Returns the first `length` characters, as a reader counts them. It adds no ellipsis.
 * @example truncate("👨‍👩‍👧 at home", 1) // "👨‍👩‍👧"
 */
export function truncate(text: string, length: number): string {
  checkString("truncate", text);
  checkCount("truncate", length);
  if (text.length <= length) return text;
  const head = text.slice(0, length);
  if (text.charCodeAt(length) < 0x300 && !MAY_JOIN.test(head)) return head;

  let end = 0;
  for (let left = length; left > 0 && end < text.length;) {
    COMMON.lastIndex = end;
    if (COMMON.test(text)) {
      end = COMMON.lastIndex;
      left--;
    } else {
      const ends = nextEnds(text, end, left);
      end = ends[ends.length - 1];
      left -= ends.length;
    }
  }
  return text.slice(0, end);
}

/** Where the next few graphemes end. Over a whole long text the segmenter would be quadratic. */
function nextEnds(text: string, start: number, most: number): number[] {
  if (!globalThis.Intl?.Segmenter) return [graphemeEnd(text, start)];
  segmenter ??= new Intl.Segmenter();
  for (let size = WINDOW; ; size *= 2) {
    // Half a surrogate pair would look like the start of another grapheme.
    const stop = start + size + (text.codePointAt(start + size - 1)! > 0xffff ? 1 : 0);
    const ends: number[] = [];
    for (const { index } of segmenter.segment(text.slice(start, stop))) {
      if (index > 0 && (ends.push(start + index) === most || index > WINDOW)) break;
    }
    if (ends.length > 0) return ends;
    if (stop >= text.length) return [text.length];
  }
}

/** Adds `truncate` to strings. */
export const Truncatable = /* @__PURE__ */ feature([String], {
  truncate(length: never) {
    return truncate(unbox(this), length);
  },
});
