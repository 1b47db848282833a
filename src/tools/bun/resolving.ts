import { dirname } from "node:path";
import { external, type Ask } from "../shared/build.js";
import { requestsFor } from "../shared/request.js";
import { resolveAnything } from "../shared/resolve.js";
import type { Builder } from "./builder.js";

/** Follows the imports behind one file as the build does, with its conditions and its plugins. */
export function askerFor(builder: Builder, source: string, file: string): Ask {
  const requestOf = requestsFor(source, file);
  const { target = "browser", conditions = [] } = builder.config;
  const platform = { conditions: [target, target === "bun" ? "node" : [], conditions].flat() };
  return async (specifier, importer) => {
    const kind = requestOf(specifier, importer) === "require" ? "require-call" : "import-statement";
    let found;
    try {
      found = await builder.resolve!(specifier, { kind, importer, resolveDir: dirname(importer) });
    } catch {
      // An older Bun does not lend its resolver.
      return { file: resolveAnything(specifier, importer, platform) };
    }
    if (found.external) return external(specifier, importer);
    return { file: found.namespace === "file" ? found.path : undefined };
  };
}
