// Bundles the compiler's libraries into dist/vendor, with their licences, so that the package has no
// dependencies. src/compiler/libraries.ts loads them by these names.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const LIBRARIES = {
  parser: 'export { parse } from "@babel/parser";',
  "source-maps": `export { default as remapping } from "@jridgewell/remapping";
    export { TraceMap, decodedMappings } from "@jridgewell/trace-mapping";`,
  // Not the main entry, which patches node:fs as it loads.
  resolver: 'export { createResolver } from "enhanced-resolve/lib/ResolverFactory.js";',
};

const folders = new Set();
for (const [name, contents] of Object.entries(LIBRARIES)) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: "." },
    outfile: `dist/vendor/${name}.cjs`,
    bundle: true,
    platform: "node",
    target: "node20",
    metafile: true,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const [folder] = input.match(/.*node_modules\/(@[^/]+\/)?[^/]+/) ?? [];
    if (folder) folders.add(folder);
  }
}

const notices = [...folders].sort().map((folder) => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8").trim()}\n`;
});
writeFileSync("dist/vendor/LICENSES.txt", notices.join(`\n${"-".repeat(80)}\n\n`));
