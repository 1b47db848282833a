// What `using` adds to a bundle, minified and gzipped.
import augmented from "augmented/plugin/rollup";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { sizeOf } from "../scripts/sizes.mjs";
import { bundlers } from "../test/support/bundlers.mjs";
import { CHAINS } from "./cases/chains.mjs";
import { dateMethods } from "./cases/date-methods.mjs";
import { PROGRAMS } from "./cases/programs.mjs";
import { hasNext, turbopackChunk } from "./next.mjs";
import { scratchProject } from "./support.mjs";

export const RUNTIME_GOAL = 2560;
const FORMS = ["plain", "object", "list"];
export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** What each call in a bundle gives, or the kind of error that it throws. */
function resultsOf(code) {
  const script = `${code}
    ;for (const call of globalThis.calls)
      try { console.log(call(new Date(0), 1)); } catch (error) { console.log(error.name); }`;
  return execFileSync(process.execPath, ["--input-type=module"], {
    input: script,
    encoding: "utf8",
  });
}

async function measureMethods(tool, calls) {
  const folder = scratchProject("dates", dateMethods(calls));
  const row = { tool, calls, most: RUNTIME_GOAL };
  let expected;
  for (const form of FORMS) {
    const code = await bundlers[tool](join(folder, `${form}.js`));
    const results = resultsOf(code);
    if (results !== (expected ??= results))
      throw new Error(`${tool}: the ${form} gave another result`);
    row[form] = gzipped(code);
  }
  return row;
}

/** Its chunk runs only inside Next, which the compatibility tests cover. */
function measureTurbopack(calls) {
  const folder = scratchProject("next", dateMethods(calls));
  const row = { tool: "Next with Turbopack", calls, most: RUNTIME_GOAL };
  for (const form of FORMS) row[form] = gzipped(turbopackChunk(join(folder, `${form}.js`)));
  return row;
}

export const METHOD_BUNDLES = Object.fromEntries([
  ...["esbuild", "rollup", "vite", "webpack"].map((tool) => [
    `date-fns in ${tool}`,
    async () => [await measureMethods(tool, 1), await measureMethods(tool, 5)],
  ]),
  ...(hasNext ? [["date-fns in Turbopack", () => [measureTurbopack(1)]]] : []),
]);

async function measureProgram({ name, plain, refined }) {
  const [ours, baseline] = [await sizeOf(refined(), [augmented()]), await sizeOf(plain())];
  return { title: `${name} under a \`using\``, unit: "B", ours, baseline, most: RUNTIME_GOAL };
}

/** With esbuild, since lodash is CommonJS. */
async function measureChains() {
  const sizes = {};
  for (const [name, source] of Object.entries(CHAINS)) {
    const folder = scratchProject("chain", { "main.js": source });
    sizes[name] = gzipped(await bundlers.esbuild(join(folder, "main.js")));
  }
  const { using: ours, ...peers } = sizes;
  return Object.entries(peers).map(([name, baseline]) => ({
    title: `the chain, beside ${name}`,
    unit: "B",
    ours,
    baseline,
    goal: name.startsWith("lodash") ? 1 / 6 : undefined,
  }));
}

async function measureUnion() {
  const oneCall = (name, path) =>
    sizeOf(
      `import { using } from "augmented"; import { ${name} } from "augmented/refinements/${path}";
       using(${name}); export default (list) => list.tie(0);`,
      [augmented()],
    );
  const [ours, baseline] = [
    await oneCall("Augmented", "all"),
    await oneCall("Tieable", "arrays/tie"),
  ];
  return { title: "one call: `Augmented` beside `Tieable`", unit: "B", ours, baseline, goal: 1.1 };
}

export const PROGRAM_BUNDLES = {
  ...Object.fromEntries(
    PROGRAMS.map((one) => [`the size of ${one.name}`, () => measureProgram(one)]),
  ),
  "the size of the chain": measureChains,
  "the size of one call": measureUnion,
};
