// Bundles the libraries of the compiler and the language server into dist/vendor, with their
// licences, so that the package has no dependencies.
// src/compiler/libraries.ts loads them by these names.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licencesOf } from "./licences.mjs";

const LIBRARIES = {
  parser: 'export { parse } from "@babel/parser";',
  "source-maps": `export { default as remapping } from "@jridgewell/remapping";
    export { TraceMap, decodedMappings } from "@jridgewell/trace-mapping";`,
  // Not the main entry, which patches node:fs as it loads.
  resolver: 'export { createResolver } from "enhanced-resolve/lib/ResolverFactory.js";',
  "language-server": `export { createConnection, DidChangeConfigurationNotification } from "vscode-languageserver/node";
    export { TextDocument } from "vscode-languageserver-textdocument";`,
};

const metafiles = [];
for (const [name, contents] of Object.entries(LIBRARIES)) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: "." },
    outfile: `dist/vendor/${name}.cjs`,
    bundle: true,
    platform: "node",
    target: "node20",
    // Names stay, for stack traces and for the errors that the libraries name after their classes.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
  });
  metafiles.push(metafile);
}

writeFileSync("dist/vendor/LICENSES.txt", licencesOf(metafiles));
