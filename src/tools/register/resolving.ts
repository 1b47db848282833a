// Follows an import to the file that Node will load for it.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Ask } from "../shared/build.js";
import type { Resolve } from "../shared/compile-file.js";
import { readText } from "../shared/read-text.js";
import { requestIn, requestsFor } from "../shared/request.js";
import { resolveAnything } from "../shared/resolve.js";

/** The ways to ask that the running hooks have. Each gives a URL, or throws. */
export interface Askers {
  import?(specifier: string, parentURL: string): string | undefined;
  require?(specifier: string, parentURL: string): string | undefined;
}

export interface Script {
  readonly source: string;
  /** Its path, or its URL if it is no file. */
  readonly file: string;
  readonly format?: string | null | undefined;
}

export const urlOf = (file: string): string => (isAbsolute(file) ? pathToFileURL(file).href : file);

export function resolverFor(script: Script, askers: Askers): Resolve {
  const isRequired = requiresFor(script);
  return (specifier, importer) => {
    const ask = isRequired(specifier, importer) ? (askers.require ?? askRequire) : askers.import;
    try {
      return fileAt(ask?.(specifier, urlOf(importer))) ?? guess(specifier, importer);
    } catch {
      // If the import leads nowhere, Node says why when it gets there.
      return guess(specifier, importer);
    }
  };
}

export function askerFor(
  script: Script,
  ask: (specifier: string, parentURL: string) => Promise<string | undefined>,
): Ask {
  const isRequired = requiresFor(script);
  const resolve = resolverFor(script, {});
  return async (specifier, importer) => {
    const url = isRequired(specifier, importer)
      ? undefined
      : await ask(specifier, urlOf(importer)).catch(() => undefined);
    return { file: fileAt(url) ?? resolve(specifier, importer) };
  };
}

const askRequire = (specifier: string, parentURL: string): string =>
  urlOf(createRequire(parentURL).resolve(specifier));

function fileAt(url: string | undefined): string | undefined {
  if (!url?.startsWith("file:")) return undefined;
  const path = fileURLToPath(url);
  // tsx may leave a query in the path itself.
  return [path, path.split("?")[0]].find((file) => existsSync(file));
}

/** Where Node has no answer, as for a path that only a loader on another thread knows. */
function guess(specifier: string, importer: string): string | undefined {
  const conditions = ["node", ...conditionsIn(process.execArgv, process.env.NODE_OPTIONS)];
  return resolveAnything(specifier, importer, { conditions });
}

function conditionsIn(flags: readonly string[], options = ""): string[] {
  const words = [...options.replaceAll('"', "").split(" "), ...flags]
    .flatMap((word) => word.split("="))
    .filter(Boolean);
  return words.filter((_, index) => ["-C", "--conditions"].includes(words[index - 1]));
}

function requiresFor({ source, file, format }: Script): (...args: Parameters<Resolve>) => boolean {
  const requestOf = requestsFor(source, file);
  const isCommonJs = format?.startsWith("commonjs") || requestIn(source, "augmented") === "require";
  return (specifier, importer) => {
    const request = requestOf(specifier, importer);
    if (request !== "declaration") return request === "require";
    // tsx and ts-node turn a declaration into `require`, outside a package of ES modules.
    if (importer.endsWith(".cts")) return true;
    return isCommonJs && /\.tsx?$/.test(importer) && !isInModulePackage(dirname(importer));
  };
}

function isInModulePackage(folder: string): boolean {
  const manifest = readText(join(folder, "package.json"));
  if (manifest !== undefined) return /"type"\s*:\s*"module"/.test(manifest);
  return dirname(folder) !== folder && isInModulePackage(dirname(folder));
}
