// Follows an import with jest's own resolver. Jest hands a transformer none, so one is made from its config.
import { createRequire } from "node:module";
import type { Resolve } from "../shared/compile-file.js";
import { requestsFor } from "../shared/request.js";
import { resolveImport } from "../shared/resolve.js";
import type { ProjectConfig, TransformOptions } from "./project.js";

interface Resolver {
  resolveModule(importer: string, specifier: string, options: { conditions: string[] }): string;
}

const ENVIRONMENT_PRAGMA = /^[ \t/*]*@jest-environment[ \t]+(\S+)/m;
/** A docblock stands at the top. */
const DOCBLOCK_REACH = 2000;

export function resolverFor(source: string, file: string, options: TransformOptions): Resolve {
  const { config = {}, supportsStaticESM } = options;
  // Then it is not jest that calls.
  if (!config.testRunner) return resolveImport;
  const requestOf = requestsFor(source, file);
  // A resolver remembers where files were, so none is kept for the next file.
  let made: ReturnType<typeof jestResolver> | undefined;
  return (specifier, importer) => {
    const { resolver, major } = (made ??= jestResolver(config));
    const isRequired = !supportsStaticESM || requestOf(specifier, importer) === "require";
    const own = isRequired ? ["require", ...(major >= 30 ? ["node"] : [])] : ["import"];
    const conditions = [...own, "default", ...environmentConditions(source, config)];
    try {
      return resolver.resolveModule(importer, specifier, { conditions });
    } catch {
      // Jest may still find it by its haste map. If not, it says why.
      return resolveImport(specifier, importer);
    }
  };
}

/** The environment itself is out of a transformer's reach, so these are the defaults of jest's own. */
function environmentConditions(source: string, config: ProjectConfig): readonly string[] {
  const [, named] = ENVIRONMENT_PRAGMA.exec(source.slice(0, DOCBLOCK_REACH)) ?? [];
  const name = (named ?? config.testEnvironment ?? "").split("node_modules").at(-1)!;
  const usual = name.includes("jsdom") ? ["browser"] : ["node", "node-addons"];
  return config.testEnvironmentOptions?.customExportConditions ?? usual;
}

function jestResolver(config: ProjectConfig): { resolver: Resolver; major: number } {
  let cause: unknown;
  // Jest's own runners depend on jest-runtime, and a project seldom replaces both.
  for (const place of [config.testRunner, config.runner, process.argv[1]]) {
    try {
      const load = createRequire(createRequire(place!).resolve("jest-runtime"));
      const moduleMap = load("jest-haste-map").ModuleMap.create(config.rootDir);
      return {
        resolver: load("jest-runtime").default.createResolver(config, moduleMap),
        major: parseInt(load("jest-runtime/package.json").version),
      };
    } catch (error) {
      cause ??= error;
    }
  }
  throw new Error(
    `augmented/jest cannot get a resolver from this version of jest. It works with 29 and 30. ${cause}`,
    { cause },
  );
}
