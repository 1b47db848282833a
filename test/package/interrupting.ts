import { spawnSync } from "node:child_process";
import { lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/node";

const { bin } = require("augmented/package.json");

/** Every file and link in a folder, by its path from there. */
export function contentOf(folder, prefix = "") {
  const entries = readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stats = lstatSync(path);
    if (stats.isDirectory()) return Object.entries(contentOf(path, `${prefix}${name}/`));
    const content = stats.isFile() ? readFileSync(path, "latin1") : `-> ${readlinkSync(path)}`;
    return [[prefix + name, content]];
  });
  return Object.fromEntries(entries);
}

/** Runs the command with a signal or an error at one of its steps on the disk. */
export const struck = (cwd, args, strike, step) =>
  spawnSync(
    process.execPath,
    ["-r", join(__dirname, "interrupt.cjs"), join(root, bin.augmented), ...args],
    {
      cwd,
      encoding: "utf8",
      env: { ...process.env, STEP: String(step), STRIKE: strike },
    },
  );

/** Strikes at each step in turn, each time in a new project, and hands over what is left. */
export function atEachStep(makeProject, args, strike, look) {
  for (let step = 1; ; step++) {
    const cwd = makeProject();
    const result = struck(cwd, args, strike, step);
    if (!result.stderr.includes("struck")) return step - 1;
    look(cwd, result, step);
  }
}
