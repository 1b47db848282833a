// The folder that --out names. All in it can be made again, so it needs no journal. A list of what the
// command has put there keeps it from overwriting or removing anything else.
import fs from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { realPathOf } from "../shared/lookup.js";
import { readText } from "../shared/read-text.js";

export type Entry = { readonly bytes: Buffer; readonly mode: number } | { readonly target: string };

export const LIST = ".augmented-files";

/** The real path of `out`, if it may hold the copy of `folder`. */
export function outputFolder(out: string, folder: string): string {
  const source = fs.realpathSync(folder);
  const real = realPathOf(join(realPathOf(dirname(resolve(out))), basename(resolve(out))));
  if (real === source || dirname(real) !== dirname(source)) {
    const example = relative("", `${source}-compiled`);
    throw new Error(
      `--out takes a folder beside ${folder}, such as ${example}, so that relative paths stay right. It got ${out}`,
    );
  }
  const stats = fs.statSync(real, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) throw new Error(`${out} is not a folder`);
  if (stats && fs.readdirSync(real).length > 0 && !fs.existsSync(join(real, LIST)))
    throw new Error(`${out} has files that this command did not write. Empty it, or name another`);
  return real;
}

/** Leaves `names` in the folder, and touches only what differs, since another tool may be watching. */
export function fill(out: string, names: ReadonlySet<string>, entries: Map<string, Entry>): void {
  const list = join(out, LIST);
  const linesOf = (some: Iterable<string>): string =>
    [...some].map((name) => `\n${JSON.stringify(name)}`).join("");
  const listed = namesIn(list);
  const added = [...names].filter((name) => !listed.has(name));
  const gone = [...listed].filter((name) => !names.has(name));
  const isInOwn = (name: string): boolean => gone.some((own) => name.startsWith(own + sep));
  const foreign = added.find(
    (name) => !isInOwn(name) && kindOf(join(out, name))?.isDirectory() === false,
  );
  if (foreign !== undefined)
    throw new Error(
      `${relative("", join(out, foreign))} is in the way, and this command did not write it. Move it`,
    );
  fs.mkdirSync(out, { recursive: true });
  if (added.length > 0) fs.appendFileSync(list, linesOf(added));
  for (const name of gone) remove(out, name);
  for (const [name, entry] of entries) put(join(out, name), entry);
  if (gone.length > 0) fs.writeFileSync(list, linesOf(names));
}

function namesIn(list: string): Set<string> {
  const lines = readText(list)?.split("\n") ?? [];
  return new Set(
    lines.flatMap((line) => {
      try {
        return JSON.parse(line) as string;
      } catch {
        // An interrupt has cut the line short, before its file was made.
        return [];
      }
    }),
  );
}

function remove(out: string, name: string): void {
  const path = join(out, name);
  let folder = dirname(path);
  // Nothing is removed through a link, or outside the folder.
  if (!path.startsWith(out + sep) || !fs.existsSync(folder) || realPathOf(folder) !== folder)
    return;
  if (!fs.statSync(folder).isDirectory() || kindOf(path)?.isDirectory()) return;
  if (kindOf(path)) fs.unlinkSync(path);
  for (; folder !== out && fs.readdirSync(folder).length === 0; folder = dirname(folder))
    fs.rmdirSync(folder);
}

const kindOf = (path: string): fs.Stats | undefined =>
  fs.lstatSync(path, { throwIfNoEntry: false });

function put(path: string, entry: Entry): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  const old = kindOf(path);
  if ("target" in entry) {
    const target = relative(dirname(path), entry.target) || ".";
    if (old?.isSymbolicLink() && fs.readlinkSync(path) === target) return;
    if (old) fs.unlinkSync(path);
    return fs.symlinkSync(target, path);
  }
  // The copy of a read-only file has to take the next edit.
  const mode = (entry.mode & 0o777) | 0o200;
  // Writing through a link would change a file elsewhere, such as the source.
  const isLink = old?.isSymbolicLink() || (old?.isFile() && old.nlink > 1);
  if (isLink) fs.unlinkSync(path);
  if (isLink || !old?.isFile() || !fs.readFileSync(path).equals(entry.bytes))
    fs.writeFileSync(path, entry.bytes, { mode });
  if (!old || (old.mode & 0o777) !== mode) fs.chmodSync(path, mode);
}
