// The rules of Unicode's UAX #29 that need no table beyond what a pattern can name.

/** A line end or a control character takes no marks. */
const CONTROL = /\r\n|[\p{Cc}\u2028\u2029]/uy;

/** An emoji and the joiner that ties it to the next. The bound keeps the engine's stack small. */
const JOINED = /\p{ExtPict}[\p{Gr_Ext}\p{EMod}]{0,30}\u200d(?=\p{ExtPict})/uy;

/** A Korean consonant that starts a syllable, before more of it. */
const LEADING = /[\u1100-\u115f](?=[\u1100-\u11a7\uac00-\ud7a3])/y;

/** The rest of a Korean syllable, a flag, or any one character. */
const BASE = /[\u1160-\u11a7\uac00-\ud7a3][\u1160-\u11ff]{0,30}|\p{RI}{2}|./suy;

/** Thai and Lao each have one vowel that is a letter and joins like a mark. */
const MARK = /[\p{Gr_Ext}\p{Mc}\p{EMod}\u0e33\u0eb3]|\u200d/uy;

/** Where the grapheme at `start` ends, for an engine with no `Intl.Segmenter`. */
export function graphemeEnd(text: string, start: number): number {
  let end = start;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = end;
    const isThere = pattern.test(text);
    if (isThere) end = pattern.lastIndex;
    return isThere;
  };
  if (take(CONTROL)) return end;
  while (take(JOINED) || take(LEADING));
  take(BASE);
  while (take(MARK));
  return end;
}
