import { feature } from "../../core/feature.js";
import { checkString } from "../support/checks.js";
import { unbox } from "../support/unbox.js";

/**
 * Whether the text holds nothing but whitespace.
 * @example isBlank(" \n") // true
 */
export function isBlank(text: string): boolean {
  checkString("isBlank", text);
  // U+0085 is the one White_Space character that \s lacks.
  return !/[^\s\x85]/.test(text);
}

/** Adds `isBlank` to strings. */
export const Blank = /* @__PURE__ */ feature([String], {
  isBlank() {
    return isBlank(unbox(this));
  },
});
