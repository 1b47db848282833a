import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

export const range = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Writes a file inside the package, where it can import the package by name. */
export function scratchFile(name, text) {
  const file = resolve(".results/bench", name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}
