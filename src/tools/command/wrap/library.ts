// Finds the library that the user has named.
import { existsSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { SCRIPT_FILE } from "../../../compiler/mentions.js";
import type { Request } from "../../../wrap/model.js";
import { realPathOf } from "../../shared/lookup.js";
import { resolveAnything } from "../../shared/resolve.js";

export interface Library extends Pick<Request, "library" | "label"> {
  /** The files that Node and bundlers would load for it. */
  readonly scripts: readonly string[];
}

const PLATFORMS = [{ mainFields: ["main"] }, { conditions: ["browser", "module"] }];

export const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** As it is written in the folder of the nearest package.json, wherever the command runs. */
export function pathInPackage(file: string, out: string): string {
  let folder = dirname(out);
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder)
    folder = dirname(folder);
  return withSlashes(relative(dirname(folder) === folder ? dirname(out) : folder, file));
}

export function libraryAt(given: string, out: string): Library {
  const isFile = SCRIPT_FILE.test(given) && statSync(given, { throwIfNoEntry: false })?.isFile();
  if (isFile || isAbsolute(given) || /^\.\.?(?:[\\/]|$)/.test(given)) return moduleAt(given, out);
  const found = PLATFORMS.flatMap((platform) => resolveAnything(given, out, platform) ?? []);
  // The package's own `imports` may lead to a build that is not there yet, and TypeScript knows its source.
  if (found.length === 0 && !isBuiltin(given) && !given.startsWith("#"))
    throw new Error(whyNotFound(given, out));
  const scripts = isBuiltin(given) ? [] : [...new Set(found.map(withSlashes))];
  return { library: { specifier: given }, label: given, scripts };
}

function moduleAt(path: string, out: string): Library {
  const found = resolveAnything(resolve(path.replace(/\.d\.([cm]?)ts$/, ".$1js")), out);
  if (!found || !SCRIPT_FILE.test(found)) throw new Error(`there is no module at ${path}`);
  const file = withSlashes(realPathOf(found));
  const label = pathInPackage(file, out).replace(/^(?!\.\.\/)/, "./");
  return { library: { file }, label, scripts: [file] };
}

function whyNotFound(specifier: string, out: string): string {
  const [name] = /^(?:@[^/]*\/)?[^/]*/.exec(specifier)!;
  if (existsSync(name))
    return `${name} is not installed. For a module of yours, write ./${specifier}`;
  for (let folder = dirname(out); ; folder = dirname(folder)) {
    if (existsSync(join(folder, "node_modules", name, "package.json")))
      return `${name} is installed, but "${specifier}" is not a module that it exports, or is not built yet.`;
    if (dirname(folder) === folder) return `${name} is not installed. Run: npm install ${name}`;
  }
}
