import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Writes a file whose lines get the way from its folder to the repository's root. */
export function writeLines(file, lines) {
  const root = "../".repeat(file.split("/").length - 1);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${lines(root).join("\n")}\n`);
}
