// npm run bench                 prints every figure, with its goal
// npm run bench -- <pattern>    only the sections whose name matches, and the cases whose title does
// npm run bench -- --write      also rewrites, in docs/performance.md, each section that ran in whole
// ROUNDS=1 npm run bench        a quick, rough run
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { markdown, writeChart, writeSection } from "./page.mjs";
import { SECTIONS } from "./sections.mjs";
import { ROUNDS } from "./timings.mjs";

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});
const pattern = new RegExp(positionals.join("|"));
const machine = `Node ${process.versions.node} on ${cpus().length} cores (${cpus()[0].model}, ${process.platform}), best of ${ROUNDS}`;

const selected = Object.entries(SECTIONS)
  .map(([name, section]) => ({
    ...section,
    name,
    chosen: section.titles.filter((title) => pattern.test(name) || pattern.test(title)),
  }))
  .filter(({ chosen }) => chosen.length > 0);
if (selected.length === 0)
  throw new Error(`Nothing matches. The sections are ${Object.keys(SECTIONS).join(", ")}.`);

console.log(`${machine}. A bold figure misses its goal.\n`);
for (const { name, titles, chosen, measure, table, isExact } of selected) {
  const resultsByCase = await measure(chosen);
  const results = resultsByCase.flat();
  console.log(await markdown(`## ${name}\n\n${table(results, true)}`));
  if (!values.write) continue;

  if (resultsByCase.filter((some) => some.length > 0).length < titles.length) {
    console.error(`${name}: not written, since only a part of it ran`);
    continue;
  }
  // Each section names its machine, since they may come from different runs.
  const source = `From \`npm run bench -- ${name}\`${isExact ? "" : `: ${machine}`}.`;
  if (await writeSection(name, `${table(results, false)}\n\n${source}`))
    console.error(`${name}: written`);
  if (name === "features") writeChart(results);
}
