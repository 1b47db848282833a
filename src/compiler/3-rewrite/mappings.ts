// The `mappings` of a source map, with a segment for each word and each other character that is kept.
import type { SourceMap } from "../compiled.js";
import type { Change } from "./edits.js";

const DIGITS = Buffer.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const [NEW_LINE, COMMA, SEMICOLON] = Buffer.from("\n,;");
const IS_IN_WORD = Array.from({ length: 128 }, (_, code) => /\w/.test(String.fromCharCode(code)));

/** A separator, and four numbers of up to seven digits. */
const LONGEST_SEGMENT = 29;

export function mappingsOf(source: string, changes: readonly Change[]): string {
  const writer = new MappingsWriter(source);
  for (const { start, end, text } of changes) {
    writer.keepUntil(start);
    if (end > start) writer.replaceUntil(end, text);
    else writer.insert(text);
  }
  writer.keepUntil(source.length);
  return writer.toString();
}

/** Encodes as it goes, since an array for each segment would take longer than the whole compilation. */
class MappingsWriter {
  private bytes: Buffer;
  private length = 0;
  /** How far the source has been read, and the generated line written. */
  private position = 0;
  private sourceLine = 0;
  private sourceLineStart = 0;
  private column = 0;
  /** Each segment is relative to the one before. */
  private lastColumn = 0;
  private lastSourceLine = 0;
  private lastSourceColumn = 0;
  private isLineEmpty = true;

  constructor(private readonly source: string) {
    this.bytes = Buffer.allocUnsafe(source.length + LONGEST_SEGMENT);
  }

  keepUntil(end: number): void {
    for (let wasInWord = false; this.position < end; this.advance()) {
      const code = this.source.charCodeAt(this.position);
      const isInWord = code < IS_IN_WORD.length && IS_IN_WORD[code];
      if (code === NEW_LINE) this.endLine();
      else {
        if (!isInWord || !wasInWord) this.addSegment();
        this.column++;
      }
      wasInWord = isInWord;
    }
  }

  /** Each line of the text stands for the start of what it replaces. */
  replaceUntil(end: number, text: string): void {
    for (let from = 0; from < text.length;) {
      const to = text.indexOf("\n", from) + 1 || text.length;
      this.addSegment();
      this.insert(text.slice(from, to));
      from = to;
    }
    while (this.position < end) this.advance();
  }

  insert(text: string): void {
    let lineStart = 0;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", lineStart)) {
      this.endLine();
      lineStart = at + 1;
    }
    this.column += text.length - lineStart;
  }

  toString(): string {
    return this.bytes.toString("latin1", 0, this.length);
  }

  private advance(): void {
    if (this.source.charCodeAt(this.position++) !== NEW_LINE) return;
    this.sourceLine++;
    this.sourceLineStart = this.position;
  }

  private endLine(): void {
    this.makeRoom();
    this.bytes[this.length++] = SEMICOLON;
    this.column = this.lastColumn = 0;
    this.isLineEmpty = true;
  }

  private addSegment(): void {
    const sourceColumn = this.position - this.sourceLineStart;
    this.makeRoom();
    if (!this.isLineEmpty) this.bytes[this.length++] = COMMA;
    this.addNumber(this.column - this.lastColumn);
    // There is one source.
    this.addNumber(0);
    this.addNumber(this.sourceLine - this.lastSourceLine);
    this.addNumber(sourceColumn - this.lastSourceColumn);
    this.lastColumn = this.column;
    this.lastSourceLine = this.sourceLine;
    this.lastSourceColumn = sourceColumn;
    this.isLineEmpty = false;
  }

  /** The sign and then five bits for each digit, the lowest first. A sixth bit says that more follow. */
  private addNumber(value: number): void {
    let bits = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; bits >= 32; bits >>>= 5) this.bytes[this.length++] = DIGITS[32 | (bits & 31)];
    this.bytes[this.length++] = DIGITS[bits];
  }

  private makeRoom(): void {
    if (this.length + LONGEST_SEGMENT > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], this.bytes.length * 2);
  }
}

export function mapOf(source: string, file: string, changes: readonly Change[]): SourceMap {
  const mappings = mappingsOf(source, changes);
  return { version: 3, sources: [file], sourcesContent: [source], names: [], mappings };
}
