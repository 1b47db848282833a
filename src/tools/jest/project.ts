// What the transformer takes from jest's configuration.
import { createRequire } from "node:module";
import { join } from "node:path";
import { resolveImport } from "../shared/resolve.js";

export interface ProjectConfig {
  readonly rootDir?: string;
  readonly cacheDirectory?: string;
  readonly moduleNameMapper?: readonly [pattern: string, to: string | string[]][];
  readonly modulePaths?: readonly string[];
}

export function resolverFor({
  moduleNameMapper = [],
  modulePaths = [],
}: ProjectConfig): typeof resolveImport {
  return (specifier, importer) => {
    const mapping = moduleNameMapper.find(([pattern]) => new RegExp(pattern).test(specifier));
    const groups = mapping && specifier.match(mapping[0])!;
    const candidates = mapping
      ? [mapping[1]].flat().map((to) => to.replace(/\$(\d+)/g, (_, index) => groups![index] ?? ""))
      : [specifier, ...modulePaths.map((folder) => join(folder, specifier))];
    return candidates.map((candidate) => resolveImport(candidate, importer)).find(Boolean);
  };
}

/** From the project, or else from beside this package. */
export function loadTransformer(name: string, { rootDir = process.cwd() }: ProjectConfig): unknown {
  const places = [join(rootDir, "package.json"), import.meta.url];
  for (const load of places.map((place) => createRequire(place))) {
    let path: string;
    try {
      path = load.resolve(name.replace("<rootDir>", rootDir));
    } catch {
      continue;
    }
    const exports = load(path);
    return exports.default ?? exports;
  }
  const choice =
    name === "ts-jest" ? ', or name another with the option { transformer: "babel-jest" }' : "";
  throw new Error(
    `augmented/jest cannot find the transformer ${name}. Run: npm install -D ${name}${choice}`,
  );
}
