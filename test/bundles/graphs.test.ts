// Random module graphs, bundled for production, beside the same files run as they are.
// GRAPHS=100 tries that many, with vite and webpack too, at a second each. SEED=n tries others.
import fc from "fast-check";
import { join } from "node:path";
import { projects } from "../support/project";
import { programs } from "./generator/programs";
import { bundlesOf, unbundledLogs } from "./outcomes";

const { GRAPHS } = process.env;
const TOOLS = ["esbuild", "rollup", "rolldown", ...(GRAPHS ? ["vite", "webpack"] : [])];

const listing = ({ files }) =>
  Object.entries(files)
    .map(([name, text]) => `// ${name}\n${text}`)
    .join("\n");

// A batch shares its processes, so it cannot shrink. The shortest program fails first instead.
const samples = fc
  .sample(programs, { numRuns: Number(GRAPHS ?? 50), unbiased: true })
  .sort((a, b) => listing(a).length - listing(b).length);

const project = projects();
const entries = samples.map(({ files, entry }) =>
  join(project({ "package.json": '{ "type": "module" }', ...files }), entry),
);

let expected, bundles;
beforeAll(async () => {
  [expected, ...bundles] = await Promise.all([
    unbundledLogs(entries),
    ...TOOLS.map((tool) => bundlesOf(tool, entries)),
  ]);
}, 3_600_000);

function forEachProgram(check) {
  const failures = samples.flatMap((sample, index) => {
    try {
      check(index);
      return [];
    } catch (error) {
      return [`${error.message}\n\n${listing(sample)}`];
    }
  });
  if (failures.length > 0)
    throw new Error(`${failures.length} of ${samples.length} programs fail.\n${failures[0]}`);
}

test("the programs have unreachable methods, circles, stale lists and both languages", () => {
  const shareOf = (holds) => samples.filter(holds).length / samples.length;
  const logs = (pattern) => (_, index) => expected[index].some((line) => pattern.test(line));
  expect(shareOf(({ unreachable }) => unreachable.length > 0)).toBeGreaterThan(0.6);
  expect(shareOf(({ hasCircle }) => hasCircle)).toBeGreaterThan(0.2);
  expect(shareOf(({ entry }) => entry.endsWith(".ts"))).toBeGreaterThan(0.2);
  expect(shareOf(({ entry }) => entry.endsWith(".js"))).toBeGreaterThan(0.2);
  expect(shareOf(logs(/^gave <marker/))).toBeGreaterThan(0.6);
  expect(shareOf(logs(/using: "\w+" has been added/))).toBeGreaterThan(0);
});

test("unbundled, only a stale list stops a program, and no unreachable method runs", () =>
  forEachProgram((index) => {
    const log = expected[index].join("\n");
    expect(log).not.toMatch(/ReferenceError|^stopped at (?!using: "\w+" has been added)/m);
    expect(samples[index].unreachable.filter((marker) => log.includes(marker))).toEqual([]);
  }));

describe.each(TOOLS)("%s", (tool) => {
  const bundleOf = (index) => bundles[TOOLS.indexOf(tool)][index];

  test("a bundle does what its source does, in the same order", () =>
    forEachProgram((index) => expect(bundleOf(index).log).toEqual(expected[index])));

  test("a method that nobody can reach is absent", () =>
    forEachProgram((index) => {
      // esbuild keeps all of an `export * as` as soon as any code reads from it.
      if (tool === "esbuild" && listing(samples[index]).includes("export * as")) return;
      const { code } = bundleOf(index);
      expect(samples[index].unreachable.filter((marker) => code.includes(marker))).toEqual([]);
    }));
});
