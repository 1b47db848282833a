import type Remapping from "@jridgewell/remapping";
import type * as Tracing from "@jridgewell/trace-mapping";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Compiled, SourceMap } from "../../compiler/compile.js";
import { library } from "../../compiler/libraries.js";

export const sourceMapTools = (): typeof Tracing & { remapping: typeof Remapping } =>
  library("source-maps");

// In two parts, lest a tool take this line for the comment of this very file.
const MARK = "//# source" + "MappingURL=";

/** The comment on the last line of `code`: where it starts, and what it points to. */
function commentIn(code: string): [start: number, url?: string] {
  const start = code.lastIndexOf(MARK);
  const url = code.slice(start + MARK.length).trimEnd();
  const isComment = start >= 0 && /^[\r\n]?$/.test(code.charAt(start - 1)) && /^\S+$/.test(url);
  return isComment ? [start, url] : [code.length];
}

export function mapUrlIn(code: string): string | undefined {
  return commentIn(code)[1];
}

/** The map that the comment at the end of `code` gives or points to, if it can be read. */
export function attachedMap(code: string, file: string): SourceMap | undefined {
  const url = mapUrlIn(code);
  if (!url) return undefined;
  try {
    if (url.startsWith("data:")) {
      return JSON.parse(Buffer.from(url.slice(url.indexOf(",") + 1), "base64").toString());
    }
    const location = new URL(url, pathToFileURL(file));
    const map: SourceMap & { sourceRoot?: string } = JSON.parse(readFileSync(location, "utf8"));
    // The sources are relative to the map's file, and the map is about to leave it.
    const sources = map.sources.map(
      (source) => new URL((map.sourceRoot ?? "") + source, location).href,
    );
    return { ...map, sources, sourceRoot: undefined } as SourceMap;
  } catch {
    return undefined;
  }
}

export function withInlineMap(code: string, map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code.slice(0, commentIn(code)[0])}\n${MARK}data:application/json;base64,${data}`;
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
