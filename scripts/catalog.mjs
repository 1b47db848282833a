// What the package holds, read from its folders.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";

const modulesIn = (folder) =>
  existsSync(folder)
    ? readdirSync(folder)
        .filter((file) => file.endsWith(".ts"))
        .map((file) => basename(file, ".ts"))
        .sort()
    : [];

function exportedNames(file, keyword) {
  const pattern = new RegExp(`(?<!@internal.*\\n)^export ${keyword} (\\w+)`, "gm");
  return [
    ...new Set(Array.from(readFileSync(file, "utf8").matchAll(pattern), (match) => match[1])),
  ];
}

/** A feature exports its refinement as its one constant, and its behaviour as functions. */
export const families = readdirSync("augment")
  .sort()
  .map((name) => ({
    name,
    union: exportedNames(`src/${name}/index.ts`, "const")[0],
    features: modulesIn(`augment/${name}`).map((feature) => ({
      path: `${name}/${feature}`,
      refinement: exportedNames(`src/${name}/${feature}.ts`, "const")[0],
      functions: exportedNames(`src/${name}/${feature}.ts`, "function"),
      types: exportedNames(`src/${name}/${feature}.ts`, "(?:type|interface)"),
    })),
  }));

export const features = families.flatMap((family) => family.features);

export const supportTypes = modulesIn("src/support").map((name) => ({
  path: `support/${name}`,
  types: exportedNames(`src/support/${name}.ts`, "(?:type|interface)"),
}));

const installers = ["all", ...families.map(({ name }) => name)];

/** Each specifier after `augmented/`, with its module. Those under generated/ are derived. */
export const entries = Object.fromEntries([
  ["index", "src/index"],
  ["pure", "generated/pure"],
  ...features.map(({ path }) => [path, `augment/${path}`]),
  ...installers.map((name) => [name, `generated/augment/${name}`]),
  ...[...installers, ...features.map(({ path }) => path)].map((path) => [
    `refinements/${path}`,
    `generated/refinements/${path}`,
  ]),
  ...["", "plugin/"].flatMap((folder) =>
    modulesIn(`src/lexical/entries/${folder}`).map((name) => [
      folder + name,
      `src/lexical/entries/${folder}${name}`,
    ]),
  ),
]);

/** Modules that Node and webpack load by their path, so that no export of theirs is unused. */
export const loadedByTools = modulesIn("src/lexical/loaders").map(
  (name) => `src/lexical/loaders/${name}`,
);

export const hasDefaultExport = (module) =>
  /^export default /m.test(readFileSync(`${module}.ts`, "utf8"));
