// How much longer tsc takes on an ordinary project once it imports augmented/all.
import { createRequire } from "node:module";
import { scratchFile } from "./support.mjs";
import { bestOfEach } from "./timings.mjs";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

/** The project is this one's compiler and core, with the typings of Node and the DOM. */
export function project(name, source) {
  const config = {
    extends: "../../tsconfig.json",
    compilerOptions: { noEmit: true, rootDir: "../..", lib: ["es2022", "dom"] },
    include: ["../../src/core", "../../src/compiler"],
    files: [scratchFile(`${name}.ts`, source)],
  };
  return scratchFile(`${name}.json`, JSON.stringify(config));
}

export function timeTypeChecking() {
  const projects = [project("with", 'import "augmented/all";'), project("without", "export {};")];
  const [ours, baseline] = bestOfEach(
    projects.map((config) => [process.execPath, tsc, "-p", config]),
  );
  return {
    title: "`tsc` with the typings of `augmented/all`, beside none",
    unit: "ms",
    ours,
    baseline,
    goal: 1.1,
  };
}
