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

const KB = 1024;
const LARGER_GOAL = ["toObject", "truncate"];

export async function measureSizes() {
  const rows = [
    ...features
      .flatMap(({ functions }) => functions)
      .map((name) => ({
        kind: "pure",
        name,
        goal: LARGER_GOAL.includes(name) ? KB : 600,
        source: `export { ${name} } from ${entry("pure")};`,
      })),
    ...features.map(({ path }) => ({
      kind: "feature",
      name: path,
      goal: 2 * KB,
      source: `import ${entry(path)};`,
    })),
    { kind: "all", name: "all", goal: 7 * KB, source: `import ${entry("all")};` },
  ];
  return Promise.all(
    rows.map(async ({ source, ...row }) => ({ ...row, bytes: await sizeOf(source) })),
  );
}
