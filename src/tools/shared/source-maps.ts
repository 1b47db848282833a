import type Remapping from "@jridgewell/remapping";
import type * as Tracing from "@jridgewell/trace-mapping";
import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Compiled, SourceMap } from "../../compiler/compile.js";
import { library } from "../../compiler/libraries.js";
import { readText, unmarked } from "./read-text.js";

export const sourceMapTools = (): typeof Tracing & { remapping: typeof Remapping } =>
  library("source-maps");

// In two parts, lest a tool take this line for the comment of this very file.
const MARK = "//# source" + "MappingURL=";

/** Some tools leave the spaces in a file's name as they are. */
const MAP_URL = /^(?:\S+|.+\.map)$/;

/** The comment on the last line of `code`: where it starts, and what it points to. */
function commentIn(code: string): [start: number, url?: string] {
  const start = code.lastIndexOf(MARK);
  const url = code.slice(start + MARK.length).trimEnd();
  const isComment = start >= 0 && /^[\r\n]?$/.test(code.charAt(start - 1)) && MAP_URL.test(url);
  return isComment ? [start, url] : [code.length];
}

export function mapUrlIn(code: string): string | undefined {
  return commentIn(code)[1];
}

/**
 * The file that a map's comment or one of its sources stands for, seen from the file `from`. It should
 * be a URL, but tsc and others leave a `#`, a `?` or a `%` in it as it is. The disk tells which is meant.
 */
export function fileAt(reference: string, from: string): string | undefined {
  const asPath = (path: string): string => resolve(dirname(from), path);
  const readings = [
    () => fileURLToPath(new URL(reference, pathToFileURL(from))),
    () => asPath(decodeURI(reference)),
    () => asPath(reference),
  ];
  const hasScheme = !isAbsolute(reference) && URL.canParse(reference);
  const files = readings.slice(0, hasScheme ? 1 : undefined).flatMap((read) => {
    try {
      return read();
    } catch {
      // It cannot be read in this way.
      return [];
    }
  });
  return files.find((file) => existsSync(file) && statSync(file).isFile()) ?? files[0];
}

/** The map that the comment at the end of `code` gives or points to, if it can be read. */
export function attachedMap(code: string, file: string): SourceMap | undefined {
  const url = mapUrlIn(code);
  if (!url) return undefined;
  try {
    if (url.startsWith("data:")) return JSON.parse(textOf(url));
    const mapFile = fileAt(url, file)!;
    const map: SourceMap & { sourceRoot?: string } = JSON.parse(unmarked(readText(mapFile)!));
    const root = map.sourceRoot?.replace(/([^/])$/, "$1/") ?? "";
    // The sources are relative to the map's file, and the map is about to leave it.
    const sources = map.sources.map((source) => {
      const reference = URL.canParse(source) ? source : root + source;
      const path = fileAt(reference, mapFile);
      return path ? pathToFileURL(path).href : reference;
    });
    return { ...map, sources, sourceRoot: undefined } as SourceMap;
  } catch {
    return undefined;
  }
}

function textOf(dataUrl: string): string {
  const comma = dataUrl.indexOf(",");
  const data = dataUrl.slice(comma + 1);
  return dataUrl.endsWith(";base64", comma)
    ? Buffer.from(data, "base64").toString()
    : decodeURIComponent(data);
}

export function withInlineMap(code: string, map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  const body = code.slice(0, commentIn(code)[0]);
  return `${body}${body.endsWith("\n") ? "" : "\n"}${MARK}data:application/json;base64,${data}`;
}

/** One map for two steps, where `later` was made from the output of `earlier`. */
export function compose(later: SourceMap, earlier: SourceMap): SourceMap {
  const { remapping } = sourceMapTools();
  const maps = [{ ...later, sources: ["step"] }, earlier].map((map) => JSON.stringify(map));
  return remapping(maps, () => null) as unknown as SourceMap;
}

/** The compiled code with one inline map, which also goes through the map that `source` had. */
export function withMapFrom(source: string, compiled: Compiled, file: string, name = file): string {
  const own = { ...compiled.map, sources: [name] };
  const earlier = attachedMap(source, file);
  return withInlineMap(compiled.code, earlier ? compose(own, earlier) : own);
}
