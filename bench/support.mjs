import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

export const range = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Writes a file inside the package, where it can import the package by name. */
export function scratchFile(name, text) {
  const file = resolve(".results/bench", name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

/** A package of its own, since this one's `sideEffects` would let a bundler skip its files. */
export function scratchProject(name, files) {
  const folder = resolve(".results/bench", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(resolve(folder, "node_modules"), { recursive: true });
  symlinkSync(resolve(), resolve(folder, "node_modules/augmented"), "junction");
  scratchFile(`${name}/package.json`, '{ "name": "app", "type": "module" }');
  for (const [file, text] of Object.entries(files)) scratchFile(`${name}/${file}`, text);
  return folder;
}
