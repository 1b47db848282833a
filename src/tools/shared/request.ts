// A package may give one file to `import` and another to `require`, so a resolver has to know which asks.
import { readText } from "./read-text.js";

/** `declaration` is `import … from` or `export … from`, which another compiler may turn into `require`. */
export type Request = "declaration" | "import" | "require";

/** Room for the keyword, its bracket and a line break with its indent. */
const REACH = 60;

/** How the text asks for the module, where it first names it. */
export function requestIn(text: string, specifier: string): Request {
  for (let at = text.indexOf(specifier); at >= 0 && specifier;) {
    const quote = text.charAt(at - 1);
    const end = at + specifier.length;
    if (/["'`]/.test(quote) && text[end] === quote) {
      const before = text.slice(Math.max(0, at - REACH), at - 1).replace(/\s/g, "");
      if (before.endsWith("from")) break;
      if (before.endsWith("require(")) return "require";
      if (before.endsWith("import(")) return "import";
    }
    at = text.indexOf(specifier, end);
  }
  return "declaration";
}

/** For the compilation of one file, whose text may not be the one on the disk. */
export function requestsFor(
  source: string,
  file: string,
): (specifier: string, importer: string) => Request {
  return (specifier, importer) =>
    requestIn(importer === file ? source : (readText(importer) ?? ""), specifier);
}
