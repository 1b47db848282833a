import type { Resolver, ResolverFactory } from "enhanced-resolve";
import fs from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { library } from "../../compiler/libraries.js";

const SOURCES = [".ts", ".tsx", ".mts", ".cts"];
const BUILT = [".js", ".jsx", ".mjs", ".cjs"];
const BUILT_FILE = /\.[cm]?js$/;

/** TypeScript imports a source by the extension of its output. */
const SOURCES_OF: Record<string, string[]> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

/** A relative path to a file, with no query and nothing to escape. */
const PLAIN_PATH = /^(?:\.\.?\/)+(?:[\w@$-][\w@$.-]*\/)*[\w@$-][\w@$.-]*$/;

const resolvers = new Map<string, Resolver>();

/** Resolves as Node and TypeScript do, `paths` included, for tools that lend no resolver. */
export function resolveImport(specifier: string, importer: string): string | undefined {
  return resolvePlainPath(specifier, importer) ?? resolveAnything(specifier, importer);
}

/** The fast path, which remembers nothing. It leaves folders, links and failures to the general one. */
export function resolvePlainPath(specifier: string, importer: string): string | undefined {
  if (!PLAIN_PATH.test(specifier)) return undefined;
  const path = resolve(importer, "..", specifier);
  try {
    for (const file of candidatesFor(path, BUILT_FILE.test(importer))) {
      const found = fs.statSync(file, { throwIfNoEntry: false });
      if (found) return found.isFile() && fs.realpathSync.native(file) === file ? file : undefined;
    }
  } catch {
    // Such as a file in the place of a folder.
  }
  return undefined;
}

function candidatesFor(path: string, isBuilt: boolean): string[] {
  const extension = extname(path);
  if (!Object.hasOwn(SOURCES_OF, extension))
    return [path, ...inOrder(SOURCES, BUILT, isBuilt).map((added) => path + added)];
  const stem = path.slice(0, -extension.length);
  return inOrder(SOURCES_OF[extension], [extension], isBuilt).map((alias) => stem + alias);
}

/** Where a source and its output lie side by side, each imports its own kind. */
function inOrder(sources: string[], built: string[], isBuilt: boolean): string[] {
  return isBuilt ? [...built, ...sources] : [...sources, ...built];
}

/** How a tool that lends no resolver is known to differ from Node. */
export interface Platform {
  /** In place of `node`. `import` or `require` is added. */
  readonly conditions?: readonly string[];
  readonly mainFields?: readonly string[];
  /** What may stand before an extension, in order, such as `.ios` and `.native`. */
  readonly suffixes?: readonly string[];
}

export function resolveAnything(
  specifier: string,
  importer: string,
  platform: Platform = {},
): string | undefined {
  const folder = dirname(resolve(importer));
  const isBuilt = BUILT_FILE.test(importer);
  const config = /[\\/]node_modules[\\/]/.test(folder) ? undefined : configFor(folder);
  // A tsconfig.json or a package.json that cannot be read must not hide the files that need none.
  const attempts = [["import", config], ["import"], ["require"]];
  if (specifier.startsWith(".")) attempts.push([]);
  for (const [condition, tsconfig] of attempts) {
    try {
      const found = resolverFor(condition, isBuilt, tsconfig, platform).resolveSync(
        {},
        folder,
        specifier,
      );
      // The resolver escapes a `#` that starts no fragment.
      return found ? found.replaceAll("\0#", "#") : undefined;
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

/** With no condition, it reads no package.json. */
function resolverFor(
  condition: string | undefined,
  isBuilt: boolean,
  configFile: string | undefined,
  { conditions = ["node"], mainFields = ["module", "main"], suffixes = [] }: Platform,
): Resolver {
  const key = JSON.stringify([condition, isBuilt, configFile, conditions, mainFields, suffixes]);
  const resolver =
    resolvers.get(key) ??
    library<typeof ResolverFactory>("resolver").createResolver({
      fileSystem: fs as never,
      useSyncFileSystemCalls: true,
      conditionNames: condition ? [condition, ...conditions] : [],
      descriptionFiles: condition ? ["package.json"] : [],
      mainFields: [...mainFields],
      extensions: inOrder(SOURCES, BUILT, isBuilt).flatMap((extension) =>
        [...suffixes, ""].map((suffix) => suffix + extension),
      ),
      extensionAlias: Object.fromEntries(
        Object.entries(SOURCES_OF).map(([built, sources]) => [
          built,
          inOrder(sources, [built], isBuilt),
        ]),
      ),
      tsconfig: configFile ? { configFile, references: "auto" } : false,
    });
  resolvers.set(key, resolver);
  return resolver;
}
