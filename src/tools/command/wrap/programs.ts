// Makes programs of the project that a file belongs to, with the project's own TypeScript.
import { dirname, posix, relative } from "node:path";
import type { Open } from "../../../wrap/typings.js";
import { configFor } from "../../shared/resolve.js";
import { typescriptFor } from "../../shared/typescript.js";
import { configAt } from "../configs.js";
import { classicPrograms } from "./classic-programs.js";
import { withSlashes } from "./library.js";
import type { Listing, Programs } from "./listing.js";
import { nativePrograms } from "./native-programs.js";

/** A config that lists no file is right for a project whose first file this is. */
const NO_FILES = [18002, 18003];

export async function programsFor(
  file: string,
  project: string | undefined,
): Promise<{ open: Open; close(): void }> {
  const named = project ?? configFor(dirname(file));
  const found = await typescriptFor(file);
  const programs: Programs =
    found.kind === "classic" ? classicPrograms(found.typescript) : nativePrograms(found.sync);
  try {
    const listing =
      named === undefined
        ? programs.loose(dirname(file))
        : nearestTo(file, listingsUnder(configAt(named), programs, new Set()));
    return { open: listing.open, close: programs.close };
  } catch (error) {
    programs.close();
    throw error;
  }
}

/** With those of the projects that it refers to, as vite's tsconfig.json only does. */
function listingsUnder(config: string, programs: Programs, seen: Set<string>): Listing[] {
  if (seen.has(config)) return [];
  seen.add(config);
  const listing = programs.listed(config);
  const error = listing.errors.find(({ code }) => !NO_FILES.includes(code));
  if (error) throw new Error(`${relative("", error.fileName || config)}: ${error.text}`);
  const others = listing.references.flatMap((one) => listingsUnder(configAt(one), programs, seen));
  return [listing, ...others];
}

/** The file may not be there yet, so its project is the first that has its nearest neighbour. */
function nearestTo(file: string, listings: readonly Listing[]): Listing {
  for (let path = withSlashes(file); path !== posix.dirname(path); path = posix.dirname(path)) {
    const isNear = (one: string): boolean => one === path || one.startsWith(`${path}/`);
    const listing = listings.find(({ files }) => files.some(isNear));
    if (listing) return listing;
  }
  return listings[0];
}
