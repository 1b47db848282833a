// A program in which an import may lead to either of two refinements. It prints `right`, and nothing
// else, only if the compiler has read the one that is loaded: a getter needs its name to be known.

const members = (name) => `refinement(String, { get ${name}() { return "${name}"; } })`;

export const esm = (name) =>
  `import { refinement } from "augmented"; export const Words = ${members(name)};`;
export const cjs = (name) =>
  `const { refinement } = require("augmented"); exports.Words = ${members(name)};`;

export const importing = (specifier) =>
  `import { using } from "augmented"; import { Words } from "${specifier}";
  using(Words); console.log("".right);`;
export const requiring = (specifier) =>
  `const { using } = require("augmented"); const { Words } = require("${specifier}");
  using(Words); console.log("".right);`;

/** A package that gives the right file under `condition`, and the wrong one otherwise. */
export function packageFor(name, condition, write = esm) {
  const extension = write === esm ? "mjs" : "cjs";
  const files = { [condition]: `./right.${extension}`, default: `./wrong.${extension}` };
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, exports: files }),
    [`node_modules/${name}/right.${extension}`]: write("right"),
    [`node_modules/${name}/wrong.${extension}`]: write("wrong"),
  };
}
