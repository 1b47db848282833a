// Frameworks map a template's code to its file too roughly for a warning, so its patterns are searched for.
import type { Warning } from "../../compiler/compile.js";
import { isSilenced, linesOf } from "../../compiler/warnings.js";
import { scriptsOnly } from "./scripts.js";

/** The keys of a loop's pattern, a slot's or a snippet's, or else those of an arrow function's. */
const KEYS =
  /(?<=(?:v-for=["']\(?|(?:v-slot|#)[\w:.-]{0,80}=["']| as | then |#snippet \w{1,80}\() ?\{)[^{}]{1,500}|(?<=\(\{)[^{}]{1,500}(?=\}[^()]{0,80}\) ?=>)/g;

/** This warning about a pattern, at each key in the template that has its getter's name. */
export function placedInTemplate(message: string, text: string, file: string): Warning[] {
  const name = message.split('"')[1];
  const [lines, scripts] = [linesOf(text), scriptsOnly(text, file)];
  return Array.from(text.matchAll(KEYS)).flatMap(({ 0: keys, index }) => {
    const key = [...keys.matchAll(/(?:^|,)\s*([\w$]+)/g)].find(([, word]) => word === name);
    if (!key || scripts.startsWith(keys, index)) return [];
    const before = linesOf(text.slice(0, index + key.index + key[0].length - name.length));
    const [line, column] = [before.length, before.at(-1)!.length + 1];
    return isSilenced(lines, line) ? [] : [{ message, line, column }];
  });
}
