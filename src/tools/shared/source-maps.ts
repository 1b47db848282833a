import type Remapping from "@jridgewell/remapping";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { SourceMap } from "../../compiler/compile.js";
import { peerDefault } from "../../compiler/peers.js";

// In two parts, lest a tool take this line for the comment of this very file.
const MARK = "//# source" + "MappingURL=";
const COMMENT = new RegExp(`^${MARK}(\\S+)\\s*$(?![^])`, "m");

/** The map that the comment at the end of `code` gives or points to, if it can be read. */
export function attachedMap(code: string, file: string): SourceMap | undefined {
  const url = COMMENT.exec(code)?.[1];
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
  return `${code.replace(COMMENT, "")}\n${MARK}data:application/json;base64,${data}`;
}

/** One map for two steps, where `later` was made from the output of `earlier`. */
export function compose(later: SourceMap, earlier: SourceMap): SourceMap {
  const remapping = peerDefault<typeof Remapping>("@jridgewell/remapping");
  const maps = [{ ...later, sources: ["step"] }, earlier].map((map) => JSON.stringify(map));
  return remapping(maps, () => null) as unknown as SourceMap;
}
