// Two real programs, as they are and with a `using` on top.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const read = (file) => readFileSync(file, "utf8");
const sourceOf = (name) => read(fileURLToPath(import.meta.resolve(name)));
const USING = `import { using } from "augmented"; import { Tieable } from "augmented/refinements/arrays/tie"; using(Tieable);\n`;

const program = (name, input, work) => ({
  name,
  input,
  work,
  plain: () => sourceOf(name),
  refined: () => USING + sourceOf(name),
});

export const PROGRAMS = [
  program(
    "marked",
    () =>
      readdirSync("docs")
        .filter((name) => name.endsWith(".md"))
        .map((name) => read(`docs/${name}`))
        .join("\n"),
    ({ marked }) =>
      (text) =>
        marked.parse(text).length,
  ),
  program(
    "acorn",
    () => sourceOf("marked"),
    ({ parse }) =>
      (text) =>
        parse(text, { ecmaVersion: "latest", sourceType: "module" }).end,
  ),
];
