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

/** What the compiler has to know of a feature. A test compares it with the refinement itself. */
function refinementIn(file) {
  const [definition] = readFileSync(file, "utf8").match(/^export const [^]*/m);
  return {
    methods: Array.from(definition.matchAll(/^ {2,4}(\w+)\(.*\{$/gm), ([, name]) => name),
    targets: definition
      .match(/\[(.*?)\],/)[1]
      .replace(/\/\*.*/, "Iterator")
      .split(", "),
    isOnObject: /\[Object\b/.test(definition),
    sends: definition.includes("sendingFeature("),
  };
}

/** A feature exports its refinement as its one constant, and its behaviour as functions. */
export const families = readdirSync("augment")
  .sort()
  .map((name) => ({
    name,
    union: exportedNames(`src/features/${name}/index.ts`, "const")[0],
    features: modulesIn(`augment/${name}`).map((feature) => ({
      path: `${name}/${feature}`,
      refinement: exportedNames(`src/features/${name}/${feature}.ts`, "const")[0],
      ...refinementIn(`src/features/${name}/${feature}.ts`),
      functions: exportedNames(`src/features/${name}/${feature}.ts`, "function"),
      types: exportedNames(`src/features/${name}/${feature}.ts`, "(?:type|interface)"),
    })),
  }));

export const features = families.flatMap((family) => family.features);

export const supportTypes = modulesIn("src/features/support").map((name) => ({
  path: `support/${name}`,
  types: exportedNames(`src/features/support/${name}.ts`, "(?:type|interface)"),
}));

const installers = ["all", ...families.map(({ name }) => name)];

const toolsWith = (module) =>
  readdirSync("src/tools").filter((tool) => existsSync(`src/tools/${tool}/${module}.ts`));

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
  ["runtime", "src/runtime/index"],
  ...toolsWith("plugin").map((tool) => [`plugin/${tool}`, `src/tools/${tool}/plugin`]),
  ...toolsWith("index").map((tool) => [tool, `src/tools/${tool}/index`]),
  ["loader", "src/tools/webpack/loader"],
]);

/** Modules that tools load by their path, under the format that they load. */
export const loadedByTools = {
  es: ["src/tools/register/hooks", "src/tools/register/meta"],
  cjs: [
    "src/tools/register/compiling",
    "src/tools/command/main",
    "src/tools/metro/worker",
    "src/tools/metro/babel-transformer",
  ],
};

export const hasDefaultExport = (module) =>
  /^export default /m.test(readFileSync(`${module}.ts`, "utf8"));

/** The doc comment of each method's first overload, for the editor to show before it is imported. */
export function docsOf(path) {
  const comments = readFileSync(`types/${path}.ts`, "utf8").matchAll(
    /\/\*\*([^]*?)@example (.*)\s*\*\/\s*(\w+)/g,
  );
  const entries = Array.from(comments, ([, text, example, name]) => [
    name,
    { text: text.replace(/\s*\n\s*\*/g, "").trim(), example },
  ]);
  return Object.fromEntries(entries.reverse());
}
