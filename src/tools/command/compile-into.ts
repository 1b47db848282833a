// augmented compile with --out, once or for as long as it watches.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { configFor, resolveImport } from "../shared/resolve.js";
import { report } from "./compile-folder.js";
import { CompiledCopy, stampOf } from "./compiled-copy.js";
import { outputFolder } from "./output-folder.js";
import { walk } from "./walk.js";

const POLL_MS = 150;
/** In a large folder, the pauses are this many times as long as a look takes. */
const REST = 10;

/** On bad input it writes no file. */
export function compileInto(folder: string, out: string): void {
  const { errors, notices, count, write } = new CompiledCopy(
    folder,
    outputFolder(out, folder),
  ).prepare();
  if (errors.length > 0) throw errors[0];
  write();
  report(notices, count, `into ${out}`);
}

/** It polls, since fs.watch loses a folder that is replaced, and follows no link. */
export async function watchInto(folder: string, out: string): Promise<never> {
  const copy = new CompiledCopy(folder, outputFolder(out, folder));
  // This finds the files outside the folder that have to be watched as well.
  copy.prepare().write();
  let [built, seen] = ["", stateOf(copy)];
  for (;;) {
    const start = performance.now();
    const state = stateOf(copy);
    const pause = Math.max(POLL_MS, REST * (performance.now() - start));
    // A state that has lasted for a pause is not that of a half-written file.
    if (state === seen && state !== built) {
      built = state;
      update(copy, out);
    }
    seen = state;
    await setTimeout(pause);
  }
}

/** A script that cannot be compiled is copied as it is. It then fails, where its old copy would run. */
function update(copy: CompiledCopy, out: string): void {
  try {
    const { errors, notices, count, write } = copy.prepare();
    write();
    for (const { message } of errors) console.error(`augmented: ${message}`);
    report(notices, count, `into ${out}`);
  } catch (error) {
    console.error(`augmented: ${(error as Error).message}`);
  }
}

function stateOf({ folder, out, dependencies, unresolved }: CompiledCopy): string {
  try {
    const { files, links } = walk(folder, out);
    const config = configFor(resolve(folder));
    // What it extends or references mostly lies beside it, as does the package.json.
    const settings = config ? jsonFilesIn(dirname(config)) : [];
    const stamps = [...new Set([...files.values(), ...dependencies, ...settings])].map(stampOf);
    const found = [...unresolved.values()].flatMap((request) => resolveImport(...request) ?? []);
    return JSON.stringify([[...files.keys()], [...links], stamps, found, existsSync(out)]);
  } catch (error) {
    // Such as a folder that is gone for now. The update will say so.
    return String(error);
  }
}

function jsonFilesIn(folder: string): string[] {
  return readdirSync(folder).flatMap((name) => (name.endsWith(".json") ? join(folder, name) : []));
}
