// What a whole wrapped library costs a bundle, and tsc.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { bundlers } from "../test/support/bundlers.mjs";
import { gzipped, RUNTIME_GOAL } from "./bundles.mjs";
import { stemOf, WRAPPED_CHAINS } from "./cases/wrapped.mjs";
import { scratchProject, scratchFile } from "./support.mjs";
import { bestOfEach } from "./timings.mjs";
import { project } from "./type-checking.mjs";

const require = createRequire(import.meta.url);
const command = resolve(require("augmented/package.json").bin.augmented);

const chains = Object.entries(WRAPPED_CHAINS).flatMap(([library, sources]) =>
  Object.entries(sources).map(([name, source]) => [stemOf(library, name), source]),
);

let folder;
function wrappedProject() {
  if (folder) return folder;
  folder = scratchProject("wrapped", {
    "tsconfig.json": JSON.stringify({ compilerOptions: { module: "nodenext", types: [] } }),
    ...Object.fromEntries(chains.map(([stem, source]) => [`${stem}.ts`, source])),
  });
  for (const library of Object.keys(WRAPPED_CHAINS)) {
    const args = [command, "wrap", library, "--out", `${library}.ts`];
    execFileSync(process.execPath, args, { cwd: folder });
  }
  return folder;
}

export async function bundleChains() {
  for (const [stem] of chains) {
    const code = await bundlers.esbuild(join(wrappedProject(), `${stem}.ts`));
    writeFileSync(join(folder, `${stem}.bundle.mjs`), code);
  }
}

/** An application's bundle has no exports, so the entry keeps the chain in a global. */
async function sizeOf(tool, library, contender) {
  wrappedProject();
  const source = `import chain from "./${stemOf(library, contender)}.js"; globalThis.chain = chain;`;
  return gzipped(await bundlers[tool](scratchFile("wrapped/entry.ts", source)));
}

async function besideEach(tool, library, contenders) {
  const ours = await sizeOf(tool, library, "wrapped");
  const rows = [];
  for (const name of contenders) {
    rows.push({
      title: `${library} in ${tool}, beside ${name}`,
      unit: "B",
      ours,
      baseline: await sizeOf(tool, library, name),
      most: name === "plain calls" ? RUNTIME_GOAL : undefined,
    });
  }
  return rows;
}

/** The peers are bundled with esbuild alone, since lodash is CommonJS. */
export const WRAPPED_BUNDLES = Object.fromEntries(
  Object.entries(WRAPPED_CHAINS).flatMap(([library, sources]) =>
    ["esbuild", "rollup", "vite", "webpack"].map((tool) => {
      const all = Object.keys(sources).filter((name) => name !== "wrapped");
      const contenders = tool === "esbuild" ? all : ["plain calls"];
      return [`${library} wrapped, in ${tool}`, () => besideEach(tool, library, contenders)];
    }),
  ),
);

function timeTypings() {
  wrappedProject();
  const [ours, baseline] = bestOfEach(
    ["wrapped", "plain calls"].map((name) => {
      const stem = stemOf("date-fns", name);
      const config = project(stem, `import "./wrapped/${stem}.js";`);
      return [process.execPath, require.resolve("typescript/bin/tsc"), "-p", config];
    }),
  );
  const title = "`tsc` with all of date-fns wrapped, beside its plain calls";
  return { title, unit: "ms", ours, baseline };
}

export const WRAPPED_TYPINGS = { "tsc with date-fns wrapped": timeTypings };
