import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { resolve } from "node:path";

/** Packs what has been built, and returns the tarball's path. */
export function pack() {
  const folder = resolve(".results/pack");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder]);
  renameSync(`${folder}/${readdirSync(folder)[0]}`, `${folder}/augmented.tgz`);
  return `${folder}/augmented.tgz`;
}
