import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Compiled, SourceMap } from "../../compiler/compile.js";
import { mayHaveRegion } from "../../compiler/mentions.js";
import { compileFile } from "../shared/compile-file.js";
import { readText } from "../shared/read-text.js";
import { noticesOf, type Notice } from "../shared/notices.js";
import { attachedMap, compose, mapUrlIn, withInlineMap } from "../shared/source-maps.js";

export type Write = [file: string, text: string];

/** Compiles the scripts in a folder in place, and says how many changed. On bad input it writes none. */
export function compileFolder(folder: string): { count: number; notices: Notice[] } {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats?.isDirectory())
    throw new Error(stats ? `${folder} is not a folder` : `there is no folder ${folder}`);
  const outcomes = scriptsIn(resolve(folder)).map(outcomeFor);
  writeWhole(outcomes.flatMap(({ writes }) => writes));
  return {
    count: outcomes.filter(({ writes }) => writes.length > 0).length,
    notices: outcomes.flatMap(({ notices }) => notices),
  };
}

function scriptsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : scriptsIn(path);
    return entry.isFile() && /\.([cm]?js|jsx)$/.test(path) ? [path] : [];
  });
}

function outcomeFor(file: string): { writes: Write[]; notices: Notice[] } {
  const bytes = readFileSync(file);
  const source = bytes.toString();
  if (mayHaveRegion(bytes.toString("utf16le"), file)) throw notUtf8(file);
  const compiled = compileFile(source, file);
  if (!compiled) return { writes: [], notices: [] };
  if (!bytes.equals(Buffer.from(source))) throw notUtf8(file);
  return {
    writes: compiled.code === source ? [] : changesTo(file, source, compiled),
    notices: noticesOf(compiled, source, file, undefined, originalOf(source, file)),
  };
}

/** The one file that tsc has made this of, if a source map tells. */
function originalOf(source: string, file: string): string | undefined {
  const [first, second] = attachedMap(source, file)?.sources ?? [];
  const url = first && !second && new URL(first, pathToFileURL(file));
  return url && url.protocol === "file:" ? fileURLToPath(url) : undefined;
}

function changesTo(file: string, source: string, compiled: Compiled): Write[] {
  const url = mapUrlIn(source);
  const through = (earlier: SourceMap): SourceMap => ({
    ...compose(compiled.map, earlier),
    file: basename(file),
  });
  if (url?.startsWith("data:")) {
    const earlier = attachedMap(source, file);
    return [[file, earlier ? withInlineMap(compiled.code, through(earlier)) : compiled.code]];
  }
  const location = url && new URL(url, pathToFileURL(file));
  const mapFile =
    location && location.protocol === "file:" ? fileURLToPath(location) : `${file}.map`;
  const text = readText(mapFile);
  if (text === undefined) return [[file, compiled.code]];
  try {
    return [
      [mapFile, JSON.stringify(through(JSON.parse(text)))],
      [file, compiled.code],
    ];
  } catch (cause) {
    throw new Error(`${mapFile} is no source map`, { cause });
  }
}

function notUtf8(file: string): Error {
  return new Error(`${file} is not in UTF-8, and cannot be compiled`);
}

/** Every text is on the disk before the first takes its file's place. */
export function writeWhole(writes: readonly Write[]): void {
  const draftOf = (file: string): string => `${file}.${process.pid}.tmp`;
  try {
    for (const [file, text] of writes)
      writeFileSync(draftOf(file), text, { mode: statSync(file).mode });
    for (const [file] of writes) renameSync(draftOf(file), file);
  } finally {
    for (const [file] of writes) rmSync(draftOf(file), { force: true });
  }
}
