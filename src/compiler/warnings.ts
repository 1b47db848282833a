// A door to the compiler: where warnings stand, and what silences them.
import type { Compiled, Warning } from "./compiled.js";

const SILENCER = /(?:\/\/|\/\*\*?|<!--|^[ \t]*\*)[ \t]*augmented-ignore\b/;
const ONLY_COMMENT = /^[ \t]*(?:\/\/|\{?\/\*|\*|<!--)/;

export const PATTERN_WARNING = "This pattern does not see the refined getter";
export const MOVED_WARNING = "Vue moves this out of the script";

export const UNRESOLVED = "does not resolve";
export const UNDECLARED = "is not declared in the file";

export function linesOf(source: string): string[] {
  return source.split(/\r\n|[\n\r\u2028\u2029]/);
}

/** Whether the comment that silences a warning is among those just above this line, counted from 1. */
export function isSilenced(lines: readonly string[], line: number): boolean {
  let isInBlock = false;
  for (let index = line - 2; index >= 0; index--) {
    const text = lines[index];
    isInBlock ||= text.trimEnd().endsWith("*/") && !text.includes("/*");
    const isComment = isInBlock || ONLY_COMMENT.test(text);
    if (SILENCER.test(text) && (isComment || index === line - 2)) return true;
    if (!isComment) break;
    isInBlock &&= !text.includes("/*");
  }
  return false;
}

/** A warning, with the first line of the `using` statement that it is in. */
export interface Raised extends Warning {
  readonly statementLine?: number;
}

/** Parts those that a comment silences from the rest. Both are in the order of the source. */
export function sortOut(
  raised: readonly Raised[],
  source: string,
): Pick<Compiled, "warnings" | "silenced"> {
  const lines = raised.length > 0 ? linesOf(source) : [];
  const [warnings, silenced]: Warning[][] = [[], []];
  const ordered = [...raised].sort((a, b) => a.line - b.line || a.column - b.column);
  for (const { message, line, column, statementLine = line } of ordered) {
    const isQuiet = isSilenced(lines, line) || isSilenced(lines, statementLine);
    // Editors do not count a BOM.
    const shift = line === 1 && source.startsWith("\uFEFF") ? 1 : 0;
    (isQuiet ? silenced : warnings).push({ message, line, column: column - shift });
  }
  return { warnings, silenced };
}

export function warningAt(
  node: { loc?: { start: { line: number; column: number } } | null },
  message: string,
): Warning {
  const { line, column } = node.loc!.start;
  return { message, line, column: column + 1 };
}
