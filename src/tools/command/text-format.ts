// How a file is saved: its encoding, its byte order mark and its line ends.
import { decode, encodingOf, unmarked, type Encoding } from "../shared/read-text.js";

const LINE_END = /\r\n?|\n/g;

/** The text, saved in the way of `model`. If that has mixed line ends, the text keeps its own. */
export function savedLike(model: Buffer, text: string): Buffer {
  const old = decode(model);
  const ends = [...new Set(old.match(LINE_END))];
  const body = unmarked(ends.length === 1 ? text.replace(LINE_END, ends[0]) : text);
  return encode(old.startsWith("\uFEFF") ? `\uFEFF${body}` : body, encodingOf(model));
}

/** Whether decoding loses nothing. It does for Latin-1, say. */
export function isUnicode(bytes: Buffer): boolean {
  return encode(decode(bytes), encodingOf(bytes)).equals(bytes);
}

function encode(text: string, encoding: Encoding): Buffer {
  return encoding === "utf16be"
    ? Buffer.from(text, "utf16le").swap16()
    : Buffer.from(text, encoding);
}
