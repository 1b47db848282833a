// What `using` adds to the time of a build. Each build is a fresh process, timed as a whole.
import { join } from "node:path";
import { projectWithoutImports, typicalProject } from "./cases/modules.mjs";
import { range, scratchProject } from "./support.mjs";
import { bestOfEach, ROUNDS, scriptPath } from "./timings.mjs";

const timeBuilds = (tool, builds, rounds) =>
  bestOfEach(
    builds.map(([plugin, entry]) => [
      process.execPath,
      scriptPath("build-one.mjs"),
      tool,
      plugin,
      entry,
    ]),
    rounds,
  );

const row = (title, ours, baseline, goal) => ({ title, unit: "ms", ours, baseline, goal });

function timeVite() {
  const [{ entry }, plain] = [typicalProject(1000), projectWithoutImports(1000)];
  const [ours, alone, peer, aloneOnPlain] = timeBuilds("vite", [
    ["augmented", entry],
    ["none", entry],
    ["auto-import", plain.entry],
    ["none", plain.entry],
  ]);
  return [
    row("vite with `augmented`, beside no plugin", ours, alone, 2.5),
    row("vite with unplugin-auto-import, beside no plugin", peer, aloneOnPlain),
    row("vite with `augmented`, beside unplugin-auto-import", ours, peer),
  ];
}

function timeEsbuild() {
  const { entry } = typicalProject(1000);
  const times = timeBuilds("esbuild", [
    ["augmented", entry],
    ["none", entry],
  ]);
  return row("esbuild with `augmented`, beside no plugin", ...times);
}

export const BUILDS = { "1,000 files in vite": timeVite, "1,000 files in esbuild": timeEsbuild };

/** The refinement is in the barrel's last file, so a search has to pass all the others. */
function barrelProject() {
  const files = Object.fromEntries(
    range(1999, (n) => [`part${n}.js`, `export const value${n} = ${n};`]),
  );
  files["part1999.js"] = `import { refinement } from "augmented";
    export const Ends = refinement(Array, { get last() { return this[this.length - 1]; } });`;
  files["barrel.js"] = range(2000, (n) => `export * from "./part${n}.js";`).join("\n");

  const users = (source) =>
    range(50, (n) => {
      files[`${source}-user${n}.js`] = `import { using } from "augmented";
        import { Ends } from "./${source}.js";
        using(Ends);
        export const last${n} = (list) => list.last + ${n};`;
      return `export * from "./${source}-user${n}.js";`;
    }).join("\n");
  const barrelImport = 'export { value0 } from "./barrel.js";\n';
  files["through.js"] = barrelImport + users("barrel");
  files["beside.js"] = barrelImport + users("part1999");
  files["without.js"] = users("part1999");
  return scratchProject("barrel", files);
}

function timeBarrel() {
  const folder = barrelProject();
  const [through, beside, without, aloneThrough, aloneWithout] = timeBuilds(
    "vite",
    [
      ["augmented", "through.js"],
      ["augmented", "beside.js"],
      ["augmented", "without.js"],
      ["none", "through.js"],
      ["none", "without.js"],
    ].map(([plugin, entry]) => [plugin, join(folder, entry)]),
  );
  return [
    row(
      "through the barrel, beside direct imports with the barrel still in the build",
      through,
      beside,
      2,
    ),
    row("through the barrel, beside direct imports and no barrel", through, without),
    row("vite with no plugin: through the barrel, beside no barrel", aloneThrough, aloneWithout),
  ];
}

export const BARREL = { "2,000 re-exports in vite": timeBarrel };

/** Large enough that starting vite does not hide the growth, and so with few rounds. */
export function timeTenTimesTheFiles() {
  const builds = [5000, 500].map((count) => ["augmented", typicalProject(count).entry]);
  return row(
    "vite: 5,000 files beside 500",
    ...timeBuilds("vite", builds, Math.min(ROUNDS, 3)),
    12,
  );
}
