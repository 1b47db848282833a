// `npm run build` runs this, after it has derived the entry modules under generated/.
import typescript from "@rollup/plugin-typescript";
import { entries, loadedByTools } from "./scripts/catalog.mjs";

// One output file for each module lets a user's bundler drop whole features.
const output = { preserveModules: true, preserveModulesRoot: ".", sourcemap: true };

export default {
  input: Object.fromEntries([
    ...Object.entries(entries).map(([specifier, module]) => [
      `entries/${specifier}`,
      `${module}.ts`,
    ]),
    ...loadedByTools.map((module) => [module, `${module}.ts`]),
  ]),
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
    { ...output, format: "es", dir: "dist/esm", entryFileNames: "[name].mjs" },
    {
      ...output,
      format: "cjs",
      dir: "dist/cjs",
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
