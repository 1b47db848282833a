import type { Resolver, ResolverFactory } from "enhanced-resolve";
import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { library } from "../../compiler/libraries.js";

const SOURCES = [".ts", ".tsx", ".mts", ".cts"];
const BUILT = [".js", ".jsx", ".mjs", ".cjs"];

const resolvers = new Map<string, Resolver>();

/** Resolves as Node and TypeScript do, `paths` included, for tools that lend no resolver. */
export function resolveImport(specifier: string, importer: string): string | undefined {
  const folder = dirname(resolve(importer));
  const isBuilt = /\.[cm]?js$/.test(importer);
  const config = /[\\/]node_modules[\\/]/.test(folder) ? undefined : configFor(folder);
  // A tsconfig.json that cannot be read must not hide the files that need none.
  for (const [condition, tsconfig] of [["import", config], ["import"], ["require"]]) {
    try {
      return (
        resolverFor(condition!, isBuilt, tsconfig).resolveSync({}, folder, specifier) || undefined
      );
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The nearest tsconfig.json or jsconfig.json, in the folder or above. */
export function configFor(folder: string): string | undefined {
  const found = ["tsconfig.json", "jsconfig.json"]
    .map((name) => join(folder, name))
    .find(fs.existsSync);
  return found ?? (dirname(folder) === folder ? undefined : configFor(dirname(folder)));
}

function resolverFor(
  condition: string,
  isBuilt: boolean,
  configFile: string | undefined,
): Resolver {
  const key = `${condition} ${isBuilt} ${configFile}`;
  // Where a source and its output lie side by side, each imports its own kind.
  const order = (sources: string[], built: string[]): string[] =>
    isBuilt ? [...built, ...sources] : [...sources, ...built];
  const resolver =
    resolvers.get(key) ??
    library<typeof ResolverFactory>("resolver").createResolver({
      fileSystem: fs as never,
      useSyncFileSystemCalls: true,
      conditionNames: [condition, "node"],
      mainFields: ["module", "main"],
      extensions: order(SOURCES, BUILT),
      extensionAlias: {
        ".js": order([".ts", ".tsx"], [".js"]),
        ".jsx": order([".tsx"], [".jsx"]),
        ".mjs": order([".mts"], [".mjs"]),
        ".cjs": order([".cts"], [".cjs"]),
      },
      tsconfig: configFile ? { configFile, references: "auto" } : false,
    });
  resolvers.set(key, resolver);
  return resolver;
}
