// What the plugin knows of the bundle that esbuild is making.
import type { PluginBuild } from "esbuild";
import { dirname, isAbsolute, join } from "node:path";
import { external, type Ask, type Bundling } from "../shared/build.js";

export function askerFor(build: PluginBuild): Ask {
  return async (specifier, importer) => {
    const found = await build.resolve(specifier, {
      importer,
      resolveDir: dirname(importer),
      kind: "import-statement",
    });
    if (found.external || !found.path) return external(specifier, importer);
    // With a suffix it is another module than the file's own.
    const isExternal = !!found.suffix;
    return { file: found.namespace === "file" ? found.path : undefined, isExternal };
  };
}

/** `isFirst` is whether no earlier plugin can take a file. */
export function bundlingOf(build: PluginBuild, isFirst: boolean): Bundling | undefined {
  const { bundle, entryPoints = [], stdin, absWorkingDir = process.cwd() } = build.initialOptions;
  if (!bundle) return undefined;
  const paths = Object.values<string | { in: string }>(entryPoints).map((one) =>
    typeof one === "string" ? one : one.in,
  );
  const knowsEntries =
    !paths.some((path) => path.includes("*")) && !String(stdin?.contents).includes("export");

  async function fileOf(path: string): Promise<string> {
    const options = { resolveDir: absWorkingDir, kind: "entry-point" } as const;
    // Unlike an import, an entry is a path if there is such a file.
    const asPath = isAbsolute(path) ? undefined : await build.resolve(`./${path}`, options);
    return asPath?.path || (await build.resolve(path, options)).path;
  }

  return {
    seesAll: isFirst && knowsEntries,
    async library() {
      const entries = (await Promise.all(paths.map(fileOf))).filter(Boolean);
      const found = await askerFor(build)("augmented", entries[0] ?? join(absWorkingDir, "entry"));
      return { entries, importsPackage: !!found.isExternal };
    },
  };
}
