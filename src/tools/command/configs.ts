import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

/** The config that `-p` or a reference names, by its file or by its folder. */
export function configAt(path: string): string {
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? join(path, "tsconfig.json")
    : path;
  if (!existsSync(file)) throw new Error(`there is no ${file}`);
  return resolve(file).replaceAll("\\", "/");
}
