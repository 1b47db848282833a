// `npm run build` runs this, after it has derived the entry modules under generated/.
import typescript from "@rollup/plugin-typescript";
import { relative } from "node:path";
import { entries, loadedByTools } from "./scripts/catalog.mjs";

const input = Object.fromEntries([
  ...Object.entries(entries).map(([specifier, module]) => [`entries/${specifier}`, `${module}.ts`]),
  ...loadedByTools.map((module) => [module, `${module}.ts`]),
]);

/**
 * One output file for each module lets a user's bundler drop whole features. The compiler is one
 * file, since Node is slow to load many ES modules. Tools load `mentions` without the rest.
 */
function chunkOf(id) {
  const path = relative(".", id).replaceAll("\\", "/");
  // An entry has its name already, and typings have no code.
  if (Object.values(input).includes(path) || path.startsWith("types/")) return undefined;
  const isCompiler = path.startsWith("src/compiler/") && path !== "src/compiler/mentions.ts";
  // At the depth of libraries.ts, which finds dist/vendor from there.
  return isCompiler ? "src/compiler/index" : path.replace(/\.ts$/, "");
}

export default {
  input,
  external: /^node:/,
  plugins: [
    // Types are checked when the declarations are emitted.
    typescript({ noCheck: true }),
    {
      // Rollup's own stand-in goes astray where a `document` exists, as under jsdom.
      name: "module-url",
      resolveImportMeta: (_, { format }) =>
        format === "cjs" ? 'require("node:url").pathToFileURL(__filename).href' : null,
    },
  ],
  onwarn(warning) {
    throw new Error(warning.message);
  },
  output: [
    {
      format: "es",
      dir: "dist/esm",
      sourcemap: true,
      entryFileNames: "[name].mjs",
      chunkFileNames: "[name].mjs",
      manualChunks: chunkOf,
      minifyInternalExports: false,
      hoistTransitiveImports: false,
    },
    {
      format: "cjs",
      dir: "dist/cjs",
      sourcemap: true,
      preserveModules: true,
      preserveModulesRoot: ".",
      entryFileNames: "[name].js",
      exports: "named",
      banner: ({ name }) => (name.endsWith("command/main") ? "#!/usr/bin/env node" : ""),
      // So that both `require(…)()` and `require(…).default()` work.
      footer: ({ name, exports }) =>
        name.startsWith("entries/") && exports.includes("default")
          ? "module.exports = Object.assign(exports.default, { default: exports.default });"
          : "",
    },
  ],
};
