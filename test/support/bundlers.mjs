// A production build with each bundler and its plugin. Each takes an entry and gives one script.
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const pluginFor = async (tool) => (await import(`augmented/plugin/${tool}`)).default();

export const bundlers = {
  async esbuild(entry) {
    const { build } = await import("esbuild");
    const { outputFiles } = await build({
      entryPoints: [entry],
      plugins: [await pluginFor("esbuild")],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      logLevel: "silent",
    });
    return outputFiles[0].text;
  },

  async rollup(entry) {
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
      await pluginFor("rollup"),
      nodeResolve({ extensions: [".js", ".ts"] }),
      esbuild,
    ];
    const bundle = await rollup({ input: entry, plugins, logLevel: "silent" });
    return (await bundle.generate({ format: "es" })).output[0].code;
  },

  async rolldown(entry) {
    const { build } = await import("rolldown");
    const { output } = await build({
      input: entry,
      plugins: [await pluginFor("rolldown")],
      output: { minify: true },
      write: false,
      logLevel: "silent",
    });
    return output[0].code;
  },

  async vite(entry) {
    const { build } = await import("vite");
    const { output } = await build({
      root: dirname(entry),
      configFile: false,
      plugins: [await pluginFor("vite")],
      build: { rollupOptions: { input: entry }, modulePreload: false, write: false },
      logLevel: "silent",
    });
    return output[0].code;
  },

  async webpack(entry) {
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
      plugins: [await pluginFor("webpack")],
    });
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    return readFile(join(path, "main.js"), "utf8");
  },
};
