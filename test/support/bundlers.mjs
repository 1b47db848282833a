// A production build with each bundler and its plugin. Each takes an entry and gives one script. It may
// also take the bundler's own options, in which `plugins` is a function of the one that makes ours.
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const pluginsFor = async (tool, { plugins = (augmented) => [augmented()] }) =>
  plugins((await import(`augmented/plugin/${tool}`)).default);

export const bundlers = {
  async esbuild(entry, options = {}) {
    const { build } = await import("esbuild");
    const { outputFiles } = await build({
      entryPoints: [entry],
      ...options,
      plugins: await pluginsFor("esbuild", options),
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      logLevel: "silent",
    });
    return outputFiles[0].text;
  },

  async rollup(entry, options = {}) {
    const { rollup } = await import("rollup");
    const { nodeResolve } = await import("@rollup/plugin-node-resolve");
    const { transform } = await import("esbuild");
    // Rollup neither strips types nor minifies, and esbuild is the quickest at both.
    const esbuild = {
      name: "esbuild",
      transform: async (code, id) =>
        id.endsWith(".ts") ? (await transform(code, { loader: "ts" })).code : null,
      renderChunk: async (code) => (await transform(code, { minify: true, format: "esm" })).code,
    };
    const plugins = [
      ...(await pluginsFor("rollup", options)),
      nodeResolve({ extensions: [".js", ".ts"] }),
      esbuild,
    ];
    const bundle = await rollup({ input: entry, ...options, plugins, logLevel: "silent" });
    return (await bundle.generate({ format: "es" })).output[0].code;
  },

  async rolldown(entry, options = {}) {
    const { build } = await import("rolldown");
    const { output } = await build({
      input: entry,
      ...options,
      plugins: await pluginsFor("rolldown", options),
      output: { minify: true },
      write: false,
      logLevel: "silent",
    });
    return output[0].code;
  },

  async vite(entry, options = {}) {
    const { build } = await import("vite");
    const { output } = await build({
      root: dirname(entry),
      configFile: false,
      ...options,
      plugins: await pluginsFor("vite", options),
      build: { rollupOptions: { input: entry }, modulePreload: false, write: false },
      logLevel: "silent",
    });
    return output[0].code;
  },

  async webpack(entry, options = {}) {
    const { default: webpack } = await import("webpack");
    const loader = fileURLToPath(import.meta.resolve("esbuild-loader"));
    const path = join(dirname(entry), "out-webpack");
    const stats = await promisify(webpack)({
      mode: "production",
      context: dirname(entry),
      entry,
      output: { path },
      resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
      module: { rules: [{ test: /\.ts$/, loader, options: { target: "es2022" } }] },
      ...options,
      plugins: await pluginsFor("webpack", options),
    });
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    return readFile(join(path, "main.js"), "utf8");
  },
};
