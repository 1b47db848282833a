// `npm run build` runs this, after it has derived the entry modules under generated/.
import typescript from "@rollup/plugin-typescript";
import { relative } from "node:path";
import { entries, loadedByTools } from "./scripts/catalog.mjs";

const input = Object.fromEntries([
  ...Object.entries(entries).map(([specifier, module]) => [`entries/${specifier}`, `${module}.ts`]),
  ...[...loadedByTools.es, ...loadedByTools.cjs].map((module) => [module, `${module}.ts`]),
]);

const moduleOf = (id) => relative(".", id).replaceAll("\\", "/").replace(/\.ts$/, "");

/**
 * The file that a module lands in, by the first pattern that matches. `$&` is a file of its own.
 * Rollup joins the other modules by who loads them, so no entry loads more than it needs.
 */
const FILES = [
  // `register` asks it before it loads the compiler.
  [/^src\/compiler\/mentions/, "$&"],
  // These three hold modules that find other files of dist/ from their own depth.
  [/^(src\/compiler\/.*|generated\/catalog)/, "src/compiler/index"],
  [/^src\/tools\/register\/(asking|deno|node|scripts)/, "src/tools/register/hooking"],
  [/^src\/tools\/metro\/paths/, "$&"],
  // With the part of shared/ that only the checker's fronts need.
  [/^(src\/checker\/.*|generated\/docs)/, "src/checker/index"],
  [
    /^src\/tools\/shared\/(oracle.*|config-error|loose-options|native-api|typescript)/,
    "src/checker/index",
  ],
  [/^src\/tools\/shared\/.*/, "src/tools/shared/index"],
];

/** Of ES modules, a user's bundler drops each whole file that it has no use for. */
const DROPPABLE = [/^(src\/(core|features|runtime)\/.*|generated\/(probes|senders))/, "$&"];

const isInput = (module) => Object.values(input).includes(`${module}.ts`);

function fileOf(module, files) {
  const rule = !isInput(module) && files.find(([pattern]) => pattern.test(module));
  return rule ? module.replace(...rule) : undefined;
}

/** A file that rollup has joined is named after the last of its modules that has no file already. */
function nameOf({ moduleIds }, files) {
  const last = moduleIds.map(moduleOf).findLast((module) => !isInput(module));
  return fileOf(last, files) ?? last;
}

/** Leaves out what neither an entry nor a tool loads in this format, such as the command as ESM. */
const onlyWhatIsLoaded = {
  name: "only-what-is-loaded",
  generateBundle({ format }, bundle) {
    const isRoot = ({ name }) =>
      name.startsWith("entries/") || loadedByTools[format].includes(name);
    const loaded = new Set(Object.values(bundle).filter(isRoot));
    for (const { imports, dynamicImports } of loaded)
      for (const file of [...imports, ...dynamicImports])
        if (bundle[file]) loaded.add(bundle[file]);
    for (const file of Object.keys(bundle)) if (!loaded.has(bundle[file])) delete bundle[file];
  },
};

const published = (extension, files) => ({
  entryFileNames: `[name].${extension}`,
  chunkFileNames: (chunk) => `${nameOf(chunk, files)}.${extension}`,
  manualChunks: (id) => fileOf(moduleOf(id), files),
  onlyExplicitManualChunks: true,
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  plugins: [onlyWhatIsLoaded],
});

export default {
  input,
  external: /^node:/,
  // Or a part of the command that is loaded late would require main.js, which runs it.
  preserveEntrySignatures: "strict",
  plugins: [
    // Types are checked when the declarations are emitted.
    typescript({ noCheck: true, sourceMap: false }),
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
    { ...published("mjs", [DROPPABLE, ...FILES]), format: "es", dir: "dist/esm" },
    {
      ...published("js", FILES),
      format: "cjs",
      dir: "dist/cjs",
      exports: "named",
      banner: ({ name }) => (name.endsWith("command/main") ? "#!/usr/bin/env node" : ""),
      // So that both `require(…)()` and `require(…).default()` work.
      footer: ({ name, exports }) =>
        name.startsWith("entries/") && exports.includes("default")
          ? "module.exports = Object.assign(exports.default, { default: exports.default });"
          : "",
    },
    // Not published: a file for each module, for the tests of single modules.
    {
      format: "cjs",
      dir: "dist/modules",
      exports: "named",
      preserveModules: true,
      preserveModulesRoot: ".",
    },
  ],
};
