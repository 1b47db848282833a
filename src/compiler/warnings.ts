import type { Compiled, Warning } from "./compiled.js";

const SILENCER = /(?:\/\/|\/\*)\s*augmented-ignore\b/;

export function linesOf(source: string): string[] {
  return source.split(/\r\n|[\n\r\u2028\u2029]/);
}

/** Whether the line before this one, which counts from 1, has the comment that silences a warning. */
export function isSilenced(lines: readonly string[], line: number): boolean {
  return SILENCER.test(lines[line - 2] ?? "");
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
    (isQuiet ? silenced : warnings).push({ message, line, column });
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
