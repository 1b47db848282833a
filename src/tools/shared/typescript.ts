// Finds and loads a project's own TypeScript. A server outlives installs, and Node remembers where a
// package was and what its package.json said. So Node is asked as little as possible.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type ts from "typescript";
import { lookUp, realPathOf } from "./lookup.js";

export type TypeScript =
  | { readonly kind: "classic"; readonly typescript: typeof ts }
  /** `sync` is the module `typescript/sync`. */
  | { readonly kind: "native"; readonly sync: object };

const SUPPORTED = "Use 5.3 to 6, or 7.1 or a later 7, as with: npm install -D typescript@7";

/** By folder and version. */
const loaded = new Map<string, TypeScript>();
/** The version that Node has imported from each folder. It imports no file twice. */
const imported = new Map<string, string>();

/** For a source or a config. It gives the same object until another version is installed. */
export async function typescriptFor(file: string): Promise<TypeScript> {
  const folder = folderFor(file);
  if (!folder)
    throw new Error("TypeScript is not installed in this project. Run: npm install -D typescript");
  return typescriptIn(folder);
}

/** Differs after an install that matters to `typescriptFor`. */
export function installFor(file: string): string | undefined {
  const folder = folderFor(file);
  return folder && `${folder}@${versionIn(folder)}`;
}

/** `path` is the package's folder, or its lib folder, which is what editors name. */
export async function typescriptIn(path: string): Promise<TypeScript> {
  const folder = realPathOf(basename(path) === "lib" ? dirname(resolve(path)) : resolve(path));
  const version = versionIn(folder);
  if (!version) throw new Error(`there is no TypeScript in ${path}`);
  const key = `${folder}@${version}`;
  const typescript = loaded.get(key) ?? (await load(folder, version));
  // Another call may have finished in the meantime.
  if (!loaded.has(key)) loaded.set(key, typescript);
  return loaded.get(key)!;
}

function folderFor(file: string): string | undefined {
  const modules = ["node_modules", ...(process.env.NODE_PATH?.split(delimiter) ?? [])];
  const manifest = lookUp("typescript/package.json", dirname(resolve(file)), {
    modules: modules.filter(Boolean),
  });
  return manifest && dirname(manifest);
}

function versionIn(folder: string): string | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;
  } catch {
    // It is not there, or is being written.
    return undefined;
  }
}

async function load(folder: string, version: string): Promise<TypeScript> {
  const [major, minor] = version.split(".").map(Number);
  const isClassic = major === 6 || (major === 5 && minor >= 3);
  if (!isClassic && major !== 7)
    throw new Error(`TypeScript ${version} is not supported. ${SUPPORTED}`);
  const entry = isClassic
    ? join(folder, "lib/typescript.js")
    : lookUp("typescript/sync", folder, { conditionNames: ["node", "import"] });
  if (!entry || !existsSync(entry)) {
    const part = isClassic ? "lib/typescript.js" : "typescript/sync";
    throw new Error(`TypeScript ${version} has no ${part}, which augmented needs. ${SUPPORTED}`);
  }
  if (isClassic) return { kind: "classic", typescript: evaluate(entry) as typeof ts };

  if ((imported.get(folder) ?? version) !== version)
    throw new Error(`TypeScript has changed to ${version}. Restart the language server.`);
  imported.set(folder, version);
  return { kind: "native", sync: await import(pathToFileURL(entry).href) };
}

/** As `require` would, but afresh. */
function evaluate(file: string): unknown {
  const module = { exports: {} };
  const given = {
    module,
    exports: module.exports,
    require: createRequire(file),
    __filename: file,
    __dirname: dirname(file),
  };
  compileFunction(readFileSync(file, "utf8"), Object.keys(given), { filename: file }).apply(
    module.exports,
    Object.values(given),
  );
  return module.exports;
}
