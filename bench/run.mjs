// npm run bench                 prints every figure
// npm run bench -- <pattern>    only the cases whose title matches
// npm run bench -- --write      also rewrites docs/performance.md and its chart
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { measureSizes } from "../scripts/sizes.mjs";
import { measureBundles, timeBuilds, timeLoading } from "./builds.mjs";
import scalingCases from "./cases/scaling.mjs";
import { timeCheck, timeCompletion } from "./checking.mjs";
import { chart } from "./chart.mjs";
import {
  againstPeers,
  featureTable,
  overheadTable,
  pairTable,
  scalingTable,
  sizeTable,
  typeCheckingLine,
} from "./tables.mjs";
import { inProcess, ROUNDS, timeSuite } from "./timings.mjs";
import { timeTypeChecking } from "./type-checking.mjs";

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});
if (values.write && positionals.length > 0)
  throw new Error("--write takes a whole run, with no pattern");
const filter = new RegExp(positionals[0] ?? "");

const features = await timeSuite("features", filter);
const overheads = await timeSuite("overheads", filter);
const lexical = overheads.filter(({ timings }) => timings.some(({ name }) => name === "using"));
const scopes = overheads.filter((result) => !lexical.includes(result));
const scaling = Object.keys(scalingCases)
  .filter((title) => filter.test(`scaling ${title}`))
  .flatMap((title) =>
    scalingCases[title].sizes.map((size) => {
      const flags = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];
      const [ours, hand] = ["ours", "hand"].map((who) =>
        inProcess("scale-one.mjs", [title, who, size], flags),
      );
      if (ours.digest !== hand.digest) throw new Error(`${title}: the two results differ`);
      return { title, size, ours, hand };
    }),
  );

const sections = {
  machine: `Node ${process.versions.node} on ${cpus().length} cores (${cpus()[0].model}, ${process.platform}), best of ${ROUNDS} rounds.`,
  features: features.length > 0 && featureTable(features),
  lexical: lexical.length > 0 && overheadTable(lexical),
  scopes: scopes.length > 0 && overheadTable(scopes),
  scaling: scaling.length > 0 && scalingTable(scaling),
  sizes: filter.test("sizes") && sizeTable(await measureSizes()),
  bundles: filter.test("bundles") && pairTable(await measureBundles()),
  builds: filter.test("builds") && pairTable([...timeBuilds(), ...timeLoading()]),
  checker: filter.test("checker") && pairTable([...timeCheck(), await timeCompletion()]),
  tsc: filter.test("tsc") && typeCheckingLine(timeTypeChecking()),
};
const markdown = (text) => format(text, { parser: "markdown" });
console.log(await markdown(Object.values(sections).filter(Boolean).join("\n\n")));

if (values.write) {
  const page = readFileSync("docs/performance.md", "utf8").replace(
    /<!-- bench: (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- bench: ${name} -->\n\n${sections[name]}\n\n<!-- end -->`,
  );
  writeFileSync("docs/performance.md", await markdown(page));
  const bars = features
    .map(againstPeers)
    .filter(({ fastest }) => fastest)
    .map(({ title, ours, fastest }) => ({
      title,
      peer: fastest.name,
      speedup: fastest.ns / ours.ns,
    }));
  writeFileSync("docs/performance.svg", chart(bars));
}
