// `augmented wrap`.
import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";
import { wrap } from "../../../wrap/wrap.js";
import { recover, writeFiles } from "../write-files.js";
import { formatted } from "./format.js";
import { libraryAt } from "./library.js";
import { outputAt } from "./output.js";
import { programsFor } from "./programs.js";
import { omissionLines, reportOf } from "./report.js";
import { outOf, requestFor, type Flags } from "./request.js";

export async function wrapLibrary(words: readonly string[], flags: Flags): Promise<void> {
  const [given, ...names] = words;
  if (!given)
    throw new Error("wrap takes a library, as in: augmented wrap date-fns --out src/dates.ts");
  const out = outOf(flags);
  const home = existingFolderOf(out);
  await recover(home);
  const library = libraryAt(given, out);
  const output = outputAt(out, library.label);
  const request = requestFor(library, names, flags, out, output.preface);

  const { open, close } = await programsFor(out, flags.project);
  try {
    const wrapped = wrap(open, request, library.scripts);
    if (wrapped.source === undefined) {
      const problem = `no function of ${library.label} can be a method, so nothing was written.`;
      throw new Error([problem, ...omissionLines(wrapped)].join("\n"));
    }
    const text = await formatted(wrapped.source, out);
    await writeFiles(home, [
      { file: out, text, ...(output.text !== undefined && { was: output.text }) },
    ]);
    console.log(reportOf(wrapped, request, relative("", out)));
  } finally {
    close();
  }
}

const existingFolderOf = (path: string): string =>
  existsSync(dirname(path)) ? dirname(path) : existingFolderOf(dirname(path));
