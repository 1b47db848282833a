// There is one set of declarations, and both builds point at it. Two sets would declare the
// globals twice in a program that uses both `import` and `require`.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { entries, hasDefaultExport } from "./catalog.mjs";
import { writeLines } from "./write-file.mjs";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const flags = ["--declaration", "--emitDeclarationOnly", "--stripInternal"];
execFileSync(process.execPath, [tsc, ...flags, "--outDir", "dist/types"], { stdio: "inherit" });

for (const [specifier, module] of Object.entries(entries)) {
  const [esm, cjs] = [`dist/esm/entries/${specifier}.d.mts`, `dist/cjs/entries/${specifier}.d.ts`];
  if (hasDefaultExport(module)) {
    writeLines(cjs, (root) => [
      `type Entry = typeof import("${root}dist/types/${module}.js").default;`,
      "declare const entry: Entry & { default: Entry };",
      "export = entry;",
    ]);
    writeLines(esm, (root) => [
      `import entry from "${root}dist/cjs/entries/${specifier}.js";`,
      "declare const plain: typeof entry.default;",
      "export default plain;",
    ]);
  } else {
    // With `pure` in the program, a user's own declarations can name the types of our results.
    const hasTypings = /augment\/|refinements\//.test(module);
    for (const [file, pure] of [
      [esm, "dist/esm/entries/pure.mjs"],
      [cjs, "dist/cjs/entries/pure.js"],
    ]) {
      writeLines(file, (root) => [
        ...(hasTypings ? [`import "${root}${pure}";`] : []),
        `export * from "${root}dist/types/${module}.js";`,
      ]);
    }
  }
}
