// The quick tests that spare most files a parse. Tools load this before any of the compiler.

export const SCRIPT_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** For a bundler's own filter, which knows fewer patterns than JavaScript. */
export const MENTIONS_PACKAGE = /["'`]augmented["'`]/;

const GAP = String.raw`(?:\s|/\*[^]*?\*/|//.*\n)*`;
const IMPORTS_PACKAGE = new RegExp(
  `\\b(?:from|(?:require|import)${GAP}\\()${GAP}${MENTIONS_PACKAGE.source}`,
);

export function mayHaveRegion(source: string, file: string): boolean {
  return (
    MENTIONS_PACKAGE.test(source) &&
    /\b(?:using|refinement)\b/.test(source) &&
    IMPORTS_PACKAGE.test(source) &&
    !DECLARATION_FILE.test(file)
  );
}
