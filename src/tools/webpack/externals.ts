// webpack's resolver does not know which imports stay outside the bundle, so its option is read here.
import { dirname } from "node:path";
import type { LoaderContext } from "webpack";

type Context = LoaderContext<unknown>;
type Done = (error?: unknown, result?: unknown) => void;

/** In doubt it says yes, which only keeps a refinement whole. */
export async function isExternal(
  context: Context,
  request: string,
  importer: string,
): Promise<boolean> {
  const layer = context._module?.layer;

  async function matches(externals: unknown): Promise<boolean> {
    if (!externals) return false;
    if (typeof externals === "string") return externals === request;
    if (externals instanceof RegExp) return request.search(externals) >= 0;
    if (Array.isArray(externals)) return (await Promise.all(externals.map(matches))).includes(true);
    if (typeof externals === "function") return !!(await answerOf(externals as never));
    const table = externals as Record<string, unknown>;
    return "byLayer" in table || (Object.hasOwn(table, request) && table[request] !== false);
  }

  function answerOf(ask: (...args: unknown[]) => Promise<unknown> | undefined): Promise<unknown> {
    const folder = dirname(importer);
    const details = {
      context: folder,
      request,
      dependencyType: "esm",
      contextInfo: { issuer: importer, issuerLayer: layer },
      getResolve: (options: object) => context.getResolve({ dependencyType: "esm", ...options }),
    };
    return new Promise((resolve, reject) => {
      const done: Done = (error, result) => (error ? reject(error) : resolve(result));
      const result = ask.length === 3 ? ask(folder, request, done) : ask(details, done);
      result?.then?.(resolve, reject);
    });
  }

  return matches(context._compiler?.options?.externals).catch(() => true);
}
