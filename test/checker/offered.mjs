// node offered.mjs, in a project whose files mark a cursor with `/*|*/`. Prints what is offered there.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const config = resolve("tsconfig.json").replaceAll("\\", "/");
const built = (path) => createRequire(import.meta.url)(`../../dist/modules/src/${path}`);

const cursors = readdirSync(".").flatMap((name) => {
  const text = name.endsWith(".ts") ? readFileSync(name, "utf8") : "";
  if (!text.includes("/*|*/")) return [];
  writeFileSync(name, text.replace("/*|*/", ""));
  return [[name, text.indexOf("/*|*/")]];
});

const found = await built("tools/shared/typescript.js").typescriptFor(config);
const load =
  found.kind === "classic"
    ? built("tools/command/loader.js").classicLoader(found.typescript, {})
    : built("tools/command/typescript-7.js").loaderFor7(found.sync, {});
const { project, close } = load(config);
const { completionsAt } = built("checker/complete.js");
const { applyEdits } = built("checker/finding.js");

const results = cursors.map(([name, position]) => {
  const file = resolve(name).replaceAll("\\", "/");
  const offered = (offers) => completionsAt(project, file, position, offers);
  const entries = offered().map((one) => {
    const dot = one.dot === undefined ? [] : [{ start: one.dot, end: one.dot, text: "?" }];
    const edits = [{ ...one, text: one.name }, ...dot, ...(one.fix()?.edits ?? [])];
    return [one.name, { ...one.details(), result: applyEdits(readFileSync(name, "utf8"), edits) }];
  });
  const fewer = ["typed", "active", "none"].map((offers) => [
    offers,
    offered(offers).map((one) => one.name),
  ]);
  return [name, { all: Object.fromEntries(entries), ...Object.fromEntries(fewer) }];
});
close?.();
writeFileSync("offered.json", JSON.stringify(Object.fromEntries(results)));
