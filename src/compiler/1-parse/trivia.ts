const SPACE = /\s*/y;
const REST_OF_LINE = /.*/y;

/** The first position from `at` on that is neither white space nor in a comment. */
export function skipTrivia(text: string, at: number): number {
  for (;;) {
    at = endOf(SPACE, text, at);
    if (text.startsWith("//", at)) at = endOf(REST_OF_LINE, text, at);
    else if (text.startsWith("/*", at)) at = text.indexOf("*/", at + 2) + 2;
    else return at;
  }
}

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}
