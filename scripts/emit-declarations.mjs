// There is one set of declarations, and both builds point at it. Two sets would declare the
// globals twice in a program that uses both `import` and `require`.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { entries, hasDefaultExport } from "./catalog.mjs";
import { writeLines } from "./write-file.mjs";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const flags = ["--declaration", "--emitDeclarationOnly", "--stripInternal"];
execFileSync(process.execPath, [tsc, ...flags, "--outDir", "dist/modules"], { stdio: "inherit" });

const ESM = { folder: "dist/esm/entries", code: "mjs", types: "d.mts" };
const CJS = { folder: "dist/cjs/entries", code: "js", types: "d.ts" };

/** A relative import, outside a doc comment. */
const IMPORT = /(?<=^(?! *\/?\*).*(?:from |import |import\()")\.[^"]*/gm;
const declarationOf = (module) => readFileSync(`dist/modules/${module}.d.ts`, "utf8").trimEnd();
const targetOf = (path, importer) => posix.join(importer, "..", path).replace(/\.js$/, "");

/** These entries declare nothing themselves, so each format can have its own copy. */
const joining = new Map(
  Object.entries(entries)
    .filter(
      ([, module]) => !module.startsWith("src/") && !declarationOf(module).includes("declare "),
    )
    .map(([specifier, module]) => [module, specifier]),
);

/** The modules that an entry reaches. No other is published. */
const reached = new Set();

function pathOf(module, { folder, code }) {
  if (joining.has(module)) return `${folder}/${joining.get(module)}.${code}`;
  reached.add(module);
  return `dist/types/${module}.js`;
}

/** A module's declarations, with imports that lead to what is published. */
const published = (module, format, root) =>
  declarationOf(module).replace(IMPORT, (path) => root + pathOf(targetOf(path, module), format));

function linesOf(module, format, root) {
  // With `pure` in the program, a user's own declarations can name the types of our results.
  const hasTypings = /augment\/|refinements\//.test(module);
  return [
    ...(hasTypings ? [`import "${root}${pathOf(entries.pure, format)}";`] : []),
    joining.has(module)
      ? published(module, format, root)
      : `export * from "${root}${pathOf(module, format)}";`,
  ];
}

for (const [specifier, module] of Object.entries(entries)) {
  const write = ({ folder, types }, lines) => writeLines(`${folder}/${specifier}.${types}`, lines);
  if (hasDefaultExport(module)) {
    write(CJS, (root) => [
      `type Entry = typeof import("${root}${pathOf(module, CJS)}").default;`,
      "declare const entry: Entry & { default: Entry };",
      "export = entry;",
    ]);
    write(ESM, (root) => [
      `import entry from "${root}${CJS.folder}/${specifier}.js";`,
      "declare const plain: typeof entry.default;",
      "export default plain;",
    ]);
  } else {
    for (const format of [ESM, CJS]) write(format, (root) => linesOf(module, format, root));
  }
}

// The set grows while it is walked.
for (const module of reached)
  writeLines(`dist/types/${module}.d.ts`, (root) => [published(module, CJS, root)]);
