import type { Project } from "../../checker/project.js";
import type { ConfigError } from "../shared/config-error.js";
import type { Disk } from "./disk.js";
import type { Unsaved } from "./documents.js";

/** What a program is made from: a config, or one file that no config has. */
export type Root = { readonly config: string } | { readonly file: string };

/** What a config says. */
export interface Listing {
  readonly errors: readonly ConfigError[];
  readonly files: ReadonlySet<string>;
  readonly references: readonly string[];
}

/** One of TypeScript's programs, kept up to date. Each of its two interfaces does that in its own way. */
export interface Program {
  readonly disk: Disk;
  listing(): Listing;
  /** The same one for as long as no text changes. It is of no use after the next call. */
  projectWith(unsaved: Unsaved): Project;
  /** Tells it that `disk` has found edited scripts. */
  reread(): void;
  /** Tells it that `disk` has forgotten everything. */
  reload(): void;
  /** Frees all but the listing, until the next `projectWith`. */
  rest(): void;
  /** Whether its process has ended. The next call starts another. */
  hasDied(): boolean;
}

/** The files that have another text now, or have been opened or closed. */
export function changedBetween(before: Unsaved, after: Unsaved): string[] {
  const files = new Set([...before.keys(), ...after.keys()]);
  return [...files].filter((file) => before.get(file) !== after.get(file));
}
