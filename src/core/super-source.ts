// Whether methods use `super` can only be read from their source.

/** The keyword, or the helper that tsc, Babel, esbuild or swc calls for it in older targets. */
export function mayUseSuper(source: string): boolean {
  return /\bsuper\b|_super|_get_?prototype_?of/i.test(source);
}

/* eslint-disable regexp/no-super-linear-backtracking, regexp/no-super-linear-move --
   Each matches whether or not it is closed, so none ever has to go back. */
const TEXTS = [
  /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
  /"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/,
  /`(?:\\[^]|\$\{[^}]*\}?|[^`\\])*`?/,
  /(?:[([,=:!&|?>]|return)\s*\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]?|[^/[\\\n])*\/?/,
  // A name that only looks like the keyword.
  /[^.]\.\s*super\b|\bsuper\b(?!\s*[.[/])/,
];
/* eslint-enable regexp/no-super-linear-backtracking, regexp/no-super-linear-move */

/** The code alone: without comments, strings, patterns and the text of templates. */
export function withoutText(source: string): string {
  const text = new RegExp(TEXTS.map((pattern) => pattern.source).join("|"), "g");
  return source.replace(text, (found) => {
    // A quote that nothing closes has started no string.
    if (/^["'`]/.test(found) && !found.endsWith(found[0])) return found;
    return found[0] === "`" ? withoutText(found.match(/\$\{[^}]*\}?/g)?.join() ?? "") : " ";
  });
}
