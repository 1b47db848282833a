export const KINDS = [
  "inactive-method",
  "unused-using",
  "mismatched-typings",
  "opaque-using",
] as const;

export type Kind = (typeof KINDS)[number];

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Finding {
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
  readonly message: string;
  readonly fix?: Fix | undefined;
}

export const isWarning = (kind: Kind): boolean => kind === "opaque-using";

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const ordered = [...edits].sort((a, b) => a.start - b.start);
  return ordered.reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
    text,
  );
}
