// The files in a folder, with its links followed.
import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from "node:fs";
import { join, relative, sep } from "node:path";

export interface Listing {
  /** Where each file really is, by its path from the folder. No file comes twice. */
  readonly files: Map<string, string>;
  /** The links that were not followed, with where they really lead. */
  readonly links: Map<string, string>;
  /** The path from the folder under which a real file or folder is listed. */
  readonly names: Map<string, string>;
}

export function refuseNonFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats?.isDirectory())
    throw new Error(stats ? `${folder} is not a folder` : `there is no folder ${folder}`);
}

/** Leaves out node_modules, links that lead nowhere, and the real folder `skipped`. */
export function walk(folder: string, skipped?: string): Listing {
  const top = realpathSync(folder);
  const listing: Listing = { files: new Map(), links: new Map(), names: new Map() };
  const waiting: [name: string, link: string][] = [];

  function visit(name: string, real: string, kind: Dirent | Stats): void {
    if (real === skipped) return;
    if (listing.names.has(real)) return void listing.links.set(name, real);
    listing.names.set(real, name);
    if (kind.isFile()) listing.files.set(name, real);
    if (!kind.isDirectory()) return;
    for (const entry of readdirSync(real, { withFileTypes: true })) {
      const paths = [join(name, entry.name), join(real, entry.name)] as [string, string];
      if (entry.name === "node_modules") continue;
      if (entry.isSymbolicLink()) waiting.push(paths);
      else visit(...paths, entry);
    }
  }

  visit("", top, statSync(top));
  // Links come last, so that a file is listed under its own name where it has one.
  for (const [name, link] of waiting) {
    const real = targetOf(link);
    if (!real) continue;
    const way = relative(top, real).split(sep);
    // A link to a folder above would bring in all that lies around this one.
    if (way.includes("node_modules") || way.every((part) => part === ".."))
      listing.links.set(name, real);
    else visit(name, real, statSync(real));
  }
  return listing;
}

function targetOf(link: string): string | undefined {
  try {
    return realpathSync(link);
  } catch (error) {
    if (["ENOENT", "ELOOP", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code!))
      return undefined;
    throw error;
  }
}
