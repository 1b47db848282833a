// What each import adds to a user's bundle: rollup, terser, gzip -9.
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { rollup } from "rollup";
import { minify } from "terser";
import { features } from "./catalog.mjs";

const entryFile = (specifier) => resolve(`dist/esm/entries/${specifier}.mjs`);
const entry = (specifier) => `"augmented/${specifier}"`;

export async function sizeOf(source, plugins = []) {
  const main = resolve("main.mjs");
  const bundle = await rollup({
    input: main,
    // As `sideEffects` in package.json has it.
    treeshake: {
      moduleSideEffects: (id) => !id.includes("/dist/esm/") || id.includes("/entries/"),
    },
    plugins: [
      {
        name: "main",
        resolveId: (id) =>
          id === main ? id : /^augmented/.test(id) ? entryFile(id.slice(10) || "index") : null,
        load: (id) => (id === main ? source : null),
      },
      ...plugins,
    ],
  });
  const { output } = await bundle.generate({ format: "es" });
  const { code } = await minify(output[0].code, {
    module: true,
    ecma: 2020,
    compress: { passes: 2 },
  });
  return gzipSync(code, { level: 9 }).length;
}

/** The limits are there to catch accidents, such as a feature that pulls in another. */
const kilobytes = (count) => Math.round(count * 1024);

export async function measureSizes() {
  const rows = [
    ...features
      .flatMap(({ functions }) => functions)
      .map((name) => ({
        kind: "pure",
        name,
        limit: kilobytes(name === "toObject" ? 1.8 : 1.2),
        source: `export { ${name} } from ${entry("pure")};`,
      })),
    ...features.map(({ path }) => ({
      kind: "feature",
      name: path,
      limit: kilobytes(2.8),
      source: `import ${entry(path)};`,
    })),
    { kind: "all", name: "all", limit: kilobytes(8), source: `import ${entry("all")};` },
  ];
  return Promise.all(
    rows.map(async ({ source, ...row }) => ({ ...row, bytes: await sizeOf(source) })),
  );
}
