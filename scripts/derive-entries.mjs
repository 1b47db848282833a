// Writes the entry modules that only join other modules, so that nobody keeps them by hand.
import { rmSync } from "node:fs";
import { docsOf, families, features, supportTypes } from "./catalog.mjs";
import { writeLines } from "./write-file.mjs";

const derive = (path, lines) => writeLines(`generated/${path}.ts`, lines);

/** One call for the whole group, so that it is installed whole or not at all. */
function deriveInstaller(name, refinement) {
  derive(`augment/${name}`, (root) => [
    `import "../refinements/${name}.js";`,
    `import { install } from "${root}src/core/install.js";`,
    `import { ${refinement} } from "../refinements/${name}.js";`,
    `install(${refinement});`,
  ]);
}

for (const folder of ["generated", "dist"]) rmSync(folder, { recursive: true, force: true });

for (const { path, refinement } of features) {
  derive(`refinements/${path}`, (root) => [
    `import "${root}types/${path}.js";`,
    `export { ${refinement} } from "${root}src/features/${path}.js";`,
  ]);
}

for (const { name, union, features } of families) {
  derive(`refinements/${name}`, (root) => [
    ...features.map(({ path }) => `export * from "./${path}.js";`),
    `export { ${union} } from "${root}src/features/${name}/index.js";`,
  ]);
  deriveInstaller(name, union);
}

derive("refinements/all", (root) => [
  `import { union } from "${root}src/core/feature.js";`,
  ...families.flatMap(({ name, union }) => [
    `import { ${union} } from "${root}src/features/${name}/index.js";`,
    `export * from "./${name}.js";`,
  ]),
  "/** Adds every method of this package. */",
  `export const Augmented = /* @__PURE__ */ union(${families.map(({ union }) => union).join(", ")});`,
]);
deriveInstaller("all", "Augmented");

derive("pure", (root) =>
  [...features, ...supportTypes, { path: "../core/feature", types: ["Feature"] }].flatMap(
    ({ path, functions = [], types }) => {
      const names = [...functions, ...types.map((type) => `type ${type}`)];
      return names.length
        ? [`export { ${names.join(", ")} } from "${root}src/features/${path}.js";`]
        : [];
    },
  ),
);

const catalog = families.flatMap(({ union, features }) =>
  features.map(({ path, refinement, methods, isOnObject }) => ({
    path,
    exported: refinement,
    union,
    methods,
    isOnObject,
  })),
);
derive("catalog", () => [`export const catalog = ${JSON.stringify(catalog, null, 2)};`]);

const senders = features.flatMap(({ sends, methods }) => (sends ? methods : []));
derive("senders", () => [`export const senders: string[] = ${JSON.stringify(senders)};`]);

// src/runtime/probes.ts says why there are so many.
derive("probes", () => [
  "export const probes: ((object: object, name: PropertyKey) => boolean)[] = [",
  ...Array(64).fill("  (object, name) => name in object,"),
  "];",
]);

const docs = Object.fromEntries(
  features.map(({ path, refinement, targets }) => [refinement, { targets, methods: docsOf(path) }]),
);
derive("docs", () => [
  "type Docs = { targets: string[]; methods: Record<string, { text: string; example: string }> };",
  `export const docs: Record<string, Docs> = ${JSON.stringify(docs, null, 2)};`,
]);
