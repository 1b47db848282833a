import { feature } from "../../core/feature.js";
import { reject } from "../../core/reject.js";
import { checkString, isA } from "../support/checks.js";
import { unbox } from "../support/unbox.js";

/**
 * Turns each run of whitespace, or of `pattern`, into `replacement`, and drops those at the ends.
 * @example squish("--a-b--c-", /\W+/, "_") // "a_b_c"
 */
export function squish(text: string, pattern?: RegExp | string, replacement = " "): string {
  checkString("squish", text);
  checkString("squish", replacement);
  if (pattern === undefined) {
    // Lone spaces are by far the most common run, and need no replacing. \s lacks U+0085.
    if (replacement === " ") return text.replace(/[\s\x85]{2,}|[^\S ]|\x85/g, " ").trim();
    // eslint-disable-next-line regexp/no-super-linear-move -- nothing follows the run, so no match is tried twice
    pattern = /[\s\x85]+/;
  }
  return partsBetween(text, pattern)
    .filter((part) => part)
    .join(replacement);
}

function partsBetween(text: string, pattern: RegExp | string): string[] {
  if (typeof pattern === "string") return pattern ? text.split(pattern) : [text];
  if (!isA("RegExp", pattern)) reject("squish", "a RegExp or a string", pattern);
  // A copy, so that the pattern's lastIndex plays no part. `split` would add captured groups.
  const everywhere = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
  const parts: string[] = [];
  let start = 0;
  for (const { 0: match, index } of text.matchAll(everywhere)) {
    if (!match) continue;
    if (index > start) parts.push(text.slice(start, index));
    start = index + match.length;
  }
  return [...parts, text.slice(start)];
}

/** Adds `squish` to strings. */
export const Squish = /* @__PURE__ */ feature([String], {
  squish(pattern: never, replacement: never) {
    return squish(unbox(this), pattern, replacement);
  },
});
