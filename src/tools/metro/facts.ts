import { createHash } from "node:crypto";
import { relative, resolve } from "node:path";
import type { Guide } from "../babel/shapes.js";
import type { Resolve } from "../shared/compile-file.js";
import type { Notice } from "../shared/notices.js";
import { readingOnce, readText } from "../shared/read-text.js";
import type { Facts, Report } from "./shapes.js";

const hashOf = (text: string | undefined): string | null =>
  text === undefined ? null : createHash("sha256").update(text).digest("base64");

/** Guides one compilation by the `known` imports, or else by a guess, and notes all that it learns. */
export function recording(root: string, known: Facts, guess: Resolve): [Guide, () => Report] {
  const answers = new Map(known.imports.map(([name, from, file]) => [`${name}\0${from}`, file]));
  const imports = new Map<string, Facts["imports"][number]>();
  const hashes = new Map<string, string | null>();
  const notices: Notice[] = [];
  const read = readingOnce();
  const guide: Guide = {
    isMetro: true,
    resolve(specifier, importer) {
      const from = relative(root, importer);
      const key = `${specifier}\0${from}`;
      if (!answers.has(key)) answers.set(key, within(root, guess(specifier, importer)));
      const file = answers.get(key) ?? null;
      imports.set(key, [specifier, from, file]);
      return file === null ? undefined : resolve(root, file);
    },
    read(file) {
      if (!hashes.has(relative(root, file))) hashes.set(relative(root, file), hashOf(read(file)));
      return read(file);
    },
    notify: (notice) => void notices.push({ ...notice, file: relative(root, notice.file) }),
  };
  return [guide, () => ({ imports: [...imports.values()], hashes: [...hashes], notices })];
}

/** The same questions, with the answers that hold now. */
export function refreshed(root: string, { imports, hashes }: Facts, follow: Resolve): Facts {
  return {
    imports: imports.map(([specifier, importer]) => [
      specifier,
      importer,
      within(root, follow(specifier, resolve(root, importer))),
    ]),
    hashes: hashes.map(([file]) => [file, hashOf(readText(resolve(root, file)))]),
  };
}

export const areSame = (a: Facts, b: Facts): boolean =>
  JSON.stringify([a.imports, a.hashes]) === JSON.stringify([b.imports, b.hashes]);

const within = (root: string, file: string | undefined): string | null =>
  file === undefined ? null : relative(root, file);
