// What each import adds to a user's bundle: rollup, terser, gzip -9.
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { rollup } from "rollup";
import { minify } from "terser";
import { features } from "./catalog.mjs";

const entry = (specifier) => JSON.stringify(resolve(`dist/esm/entries/${specifier}.mjs`));

async function sizeOf(source) {
  const bundle = await rollup({
    input: "main",
    // As `sideEffects` in package.json has it.
    treeshake: { moduleSideEffects: (id) => id === "main" || /[\\/]entries[\\/]/.test(id) },
    plugins: [
      {
        name: "main",
        resolveId: (id) => (id === "main" ? id : null),
        load: (id) => (id === "main" ? source : null),
      },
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
        limit: kilobytes(name === "toObject" ? 1.6 : 1.2),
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
