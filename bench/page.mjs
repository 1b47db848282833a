// Writes figures into docs/performance.md and its chart.
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { chart } from "./chart.mjs";
import { againstPeers } from "./tables.mjs";

const PAGE = "docs/performance.md";

export const markdown = (text) => format(text, { parser: "markdown" });

/** Returns whether the page has a place for that section. */
export async function writeSection(name, text) {
  const page = readFileSync(PAGE, "utf8");
  const place = new RegExp(`(?<=<!-- bench: ${name} -->)[^]*?(?=<!-- end -->)`);
  if (!place.test(page)) return false;
  writeFileSync(PAGE, await markdown(page.replace(place, () => `\n\n${text}\n\n`)));
  return true;
}

export function writeChart(features) {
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
