// What `compile` costs beside the parser alone, which is the least that it could cost.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { largeModule, typicalProject } from "./cases/modules.mjs";
import { scratchFile } from "./support.mjs";
import { bestOfEach, ROUNDS, scriptPath } from "./timings.mjs";

const RXJS = "test/compat/node_modules/rxjs/src";

const command = (who, figure, files) => [
  process.execPath,
  scriptPath("compile-one.mjs"),
  who,
  figure,
  ...files,
];

function timeBesideParser(title, files) {
  const [ours, baseline] = bestOfEach(["compile", "parse"].map((who) => command(who, "ms", files)));
  return { title, unit: "ms", ours, baseline, goal: 2 };
}

function timeRxjs() {
  if (!existsSync(RXJS)) {
    console.error("rxjs is left out. `npm run test:compat` installs it.");
    return [];
  }
  const prefix = `import { using } from "augmented"; import { Augmented } from "augmented/refinements/all"; using(Augmented);\n`;
  const files = readdirSync(RXJS, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => scratchFile(`rxjs/${name}`, prefix + readFileSync(join(RXJS, name), "utf8")));
  return timeBesideParser(`rxjs's ${files.length} files, each under \`using(Augmented)\``, files);
}

function measurePeakMemory() {
  const file = largeModule(5e6);
  // On Linux a process's peak starts at its parent's size, so a small one stands between.
  const relay = `child_process.execFileSync(process.argv[1], process.argv.slice(2), { stdio: "inherit" })`;
  const [ours, baseline] = bestOfEach(
    ["compile", "parse"].map((who) => [
      process.execPath,
      "--eval",
      relay,
      ...command(who, "memory", [file]),
    ]),
    Math.min(ROUNDS, 3),
  );
  return { title: "peak memory on one file of 5 MB", unit: "MiB", ours, baseline, goal: 2 };
}

export const COMPILER = {
  "1,000 files beside the parser": () =>
    timeBesideParser("the 1,000 files", typicalProject(1000).files),
  "rxjs beside the parser": timeRxjs,
  "peak memory": measurePeakMemory,
};

export function timeTenTimesTheUsings() {
  const imports = `import * as A from "augmented"; import * as R from "augmented/refinements/all";\n`;
  const [ours, baseline] = bestOfEach(
    [20_000, 2000].map((count) => {
      const source = imports + "A.using(R.Tieable); list.tie(0);\n".repeat(count);
      return command("compile", "ms", [scratchFile(`usings-${count}.ts`, source)]);
    }),
    Math.min(ROUNDS, 3),
  );
  return {
    title: "`A.using(R.X)` in a file: 20,000 beside 2,000",
    unit: "ms",
    ours,
    baseline,
    goal: 12,
  };
}
