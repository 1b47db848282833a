// A copy of a folder in which the scripts are compiled. Unlike a file that was compiled in place, it
// can be made again when a refinement changes.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { MAY_BE_COMPILED, SCRIPT_FILE } from "../../compiler/mentions.js";
import type { Resolve } from "../shared/compile-file.js";
import type { Notice } from "../shared/notices.js";
import { decode } from "../shared/read-text.js";
import { resolverNoting } from "../shared/resolve.js";
import { compileScript } from "./compile-script.js";
import { fill, LIST, type Entry } from "./output-folder.js";
import { savedLike } from "./text-format.js";
import { walk } from "./walk.js";

export interface Update {
  readonly count: number;
  readonly notices: Notice[];
  /** One for each script that cannot be compiled, and is copied as it is. */
  readonly errors: Error[];
  write(): void;
}

/** It differs whenever the file has been written, replaced or removed. */
export function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

export class CompiledCopy {
  /** Every file that a compilation has read. One that is gone stays, since it may come back. */
  readonly dependencies = new Set<string>();
  /** The imports that led nowhere in the last compilation, such as one of a package that is not built yet. */
  readonly unresolved = new Map<string, Parameters<Resolve>>();
  /** The stamps of the files that are copied as they are, and of their copies. */
  private copied = new Map<string, string>();

  /** `out` is a real path. */
  constructor(
    readonly folder: string,
    readonly out: string,
  ) {}

  private readonly resolve: Resolve = (...request) => {
    const file = resolverNoting(this.dependencies)(...request);
    if (!file) this.unresolved.set(request.join("\0"), request);
    return file;
  };

  /** Compiles every script that has a `using`, since any edit may change what its imports lead to. */
  prepare(): Update {
    const { files, links, names } = walk(this.folder, this.out);
    files.delete(LIST);
    this.unresolved.clear();
    const entries = new Map<string, Entry>();
    const plain = new Map<string, string>();
    const texts = new Map<string, string>();
    const update = { count: 0, notices: [] as Notice[], errors: [] as Error[] };
    const read = (file: string) => ({ bytes: readFileSync(file), mode: statSync(file).mode });
    const withCopy = (name: string, stamp: string): string =>
      `${stamp} ${stampOf(join(this.out, name))}`;

    for (const [name, file] of files) {
      const stamp = stampOf(file);
      plain.set(name, stamp);
      if (this.copied.has(name) && this.copied.get(name) === withCopy(name, stamp)) continue;
      const entry = read(file);
      entries.set(name, entry);
      if (!SCRIPT_FILE.test(name) || !MAY_BE_COMPILED.test(decode(entry.bytes))) continue;
      plain.delete(name);
      try {
        const { writes, notices, dependencies } = compileScript(file, entry.bytes, this.resolve);
        for (const write of writes) texts.set(write.file, write.text);
        for (const dependency of dependencies) this.dependencies.add(dependency);
        update.notices.push(...notices);
        update.count += Number(writes.length > 0);
      } catch (error) {
        update.errors.push(error as Error);
      }
    }
    for (const [name, file] of files) {
      if (!texts.has(file)) continue;
      const { bytes, mode } = read(file);
      entries.set(name, { bytes: savedLike(bytes, texts.get(file)!), mode });
      plain.delete(name);
    }
    for (const [name, real] of links)
      entries.set(name, { target: names.has(real) ? join(this.out, names.get(real)!) : real });

    const write = (): void => {
      fill(this.out, new Set([...files.keys(), ...links.keys()]), entries);
      this.copied = new Map([...plain].map(([name, stamp]) => [name, withCopy(name, stamp)]));
    };
    return { ...update, write };
  }
}
