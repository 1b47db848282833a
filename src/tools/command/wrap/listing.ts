import type { Open } from "../../../wrap/typings.js";
import type { ConfigError } from "../../shared/config-error.js";

/** What a tsconfig.json says, and a way to make programs of it. */
export interface Listing {
  readonly errors: readonly ConfigError[];
  readonly files: readonly string[];
  readonly references: readonly string[];
  readonly open: Open;
}

/** Each of TypeScript's two interfaces gives these in its own way. */
export interface Programs {
  listed(config: string): Listing;
  /** For a folder that has no tsconfig.json. */
  loose(folder: string): Listing;
  close(): void;
}
