// What the transformer takes from jest's configuration.
import { createRequire } from "node:module";
import { join } from "node:path";
import { reject } from "../../core/reject.js";
import { refuseOptions } from "../shared/start-up.js";

export interface ProjectConfig {
  readonly rootDir?: string;
  readonly cacheDirectory?: string;
  readonly runner?: string;
  readonly testRunner?: string;
  readonly testEnvironment?: string;
  readonly testEnvironmentOptions?: { readonly customExportConditions?: readonly string[] };
}

export interface TransformOptions {
  readonly config?: ProjectConfig;
  readonly configString?: string;
  readonly instrument?: boolean;
  readonly supportsStaticESM?: boolean;
}

/** ts-jest itself passes over a name that it does not know. */
const TS_JEST_OPTIONS = [
  "astTransformers",
  "babelConfig",
  "compiler",
  "diagnostics",
  "isolatedModules",
  "stringifyContentPathRegex",
  "tsconfig",
  "useESM",
];

/** The transformer that does the rest of the work, and its options. */
export function innerFrom(settings: object | undefined): [name: string, options: unknown] {
  const { transformer = "ts-jest", ...rest } = (settings ?? {}) as { transformer?: unknown };
  const [name, own] = [transformer].flat();
  if (typeof name !== "string")
    reject("augmented/jest", "transformer to be a name, or a name and options", name);
  if (own !== undefined) refuseOptions("augmented/jest", settings, ["transformer"]);
  else if (name === "ts-jest")
    refuseOptions("augmented/jest", settings, ["transformer", ...TS_JEST_OPTIONS]);
  return [name, own ?? rest];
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
