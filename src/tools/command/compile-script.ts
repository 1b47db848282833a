// What compiling makes of one script on the disk, and of its source map.
import type { Compiled, SourceMap } from "../../compiler/compile.js";
import { mayHaveRegion } from "../../compiler/mentions.js";
import { compileFile, type Resolve } from "../shared/compile-file.js";
import { noticesOf, type Notice } from "../shared/notices.js";
import { decode, encodingOf, readText, unmarked } from "../shared/read-text.js";
import { attachedMap, compose, fileAt, mapUrlIn, withInlineMap } from "../shared/source-maps.js";
import { isUnicode } from "./text-format.js";
import type { Write } from "./write-files.js";

export const JAVASCRIPT_FILE = /\.(?:[cm]?js|jsx)$/;

export interface Outcome {
  /** None, or the script, or the script and then its map. */
  readonly writes: Write[];
  readonly notices: Notice[];
  readonly dependencies: readonly string[];
}

export function compileScript(file: string, bytes: Buffer, resolve?: Resolve): Outcome {
  const source = unmarked(decode(bytes));
  // TypeScript reads UTF-16, but nothing that runs JavaScript does.
  if (JAVASCRIPT_FILE.test(file) && encodingOf(bytes) !== "utf8" && mayHaveRegion(source, file))
    throw notUtf8(file);
  const compiled = compileFile(source, file, resolve);
  if (!compiled) return { writes: [], notices: [], dependencies: [] };
  if (!isUnicode(bytes)) throw notUtf8(file);
  return {
    writes: compiled.code === source ? [] : changesTo(file, source, compiled),
    notices: noticesOf(compiled, source, file, undefined, originalOf(source, file)),
    dependencies: compiled.dependencies,
  };
}

/** The one file that tsc has made this of, if a source map tells. */
function originalOf(source: string, file: string): string | undefined {
  const [first, second] = attachedMap(source, file)?.sources ?? [];
  return first && !second ? fileAt(first, file) : undefined;
}

function changesTo(file: string, source: string, compiled: Compiled): Write[] {
  const url = mapUrlIn(source);
  const script = { file, was: source, text: compiled.code };
  const through = (earlier: SourceMap): SourceMap => ({
    ...compose(compiled.map, earlier),
    ...(earlier.file && { file: earlier.file }),
  });
  if (url?.startsWith("data:")) {
    const earlier = attachedMap(source, file);
    return [earlier ? { ...script, text: withInlineMap(compiled.code, through(earlier)) } : script];
  }
  const mapFile = (url && fileAt(url, file)) ?? `${file}.map`;
  const was = readText(mapFile);
  if (was === undefined) return [script];
  try {
    // The script goes first. Once that is compiled, nothing composes its map again.
    return [
      script,
      { file: mapFile, was, text: JSON.stringify(through(JSON.parse(unmarked(was)))) },
    ];
  } catch (cause) {
    throw new Error(`${mapFile} is no source map`, { cause });
  }
}

function notUtf8(file: string): Error {
  return new Error(`${file} is not in UTF-8, and cannot be compiled`);
}
