// For the tests that load a page in Chromium.
import { join } from "node:path";
import { NODE_24, shell } from "./toolchain";

export const HEADER = `import { using } from "augmented"; import { Augmented } from "augmented/refinements/all"; import { Phrases } from "./phrases";`;
export const USING = `${HEADER}\nusing(Augmented, Phrases);`;
/** A feature, a method and a getter of the project's own. */
export const shown = (name) => `['${name}', 'ab'.initial].tie('-').join('').toPhrase()`;
export const texts = (...names) => names.map((name) => `${name}-a.`).sort();

/** Takes the arguments of visit.mjs. */
export const visit = (cwd, ...args) =>
  JSON.parse(
    shell(
      `node ${join(__dirname, "visit.mjs")} ${args.map((arg) => `'${arg}'`).join(" ")}`,
      cwd,
      NODE_24,
    ).match(/^\{.*/m)[0],
  );
