// Rollup's cache keeps a module for as long as its own text stays. A stamp says what else it was made from.
import { createHash } from "node:crypto";
import type { Compiled, Host } from "../../compiler/compile.js";

export interface Stamp {
  /** The entries decide which refinements may be split. */
  readonly entries: string;
  readonly digests: readonly (readonly [file: string, digest: string])[];
  /** A file that could not be found has no digest, and may be there now. */
  readonly isComplete: boolean;
}

/** The stamps of one build. */
export class Stamps {
  private readonly digests = new Map<string, string>();
  private readonly entries: string;

  /** `read` gives the texts that the compiler saw. A file may have been saved since. */
  constructor(
    entries: unknown,
    private readonly read: Host["read"],
  ) {
    this.entries = JSON.stringify(entries ?? null);
  }

  for(compiled: Compiled): Stamp {
    return {
      entries: this.entries,
      digests: compiled.dependencies.map((file) => [file, this.digestOf(file)]),
      isComplete: isComplete(compiled),
    };
  }

  holds({ entries, digests, isComplete }: Stamp): boolean {
    return (
      isComplete &&
      entries === this.entries &&
      digests.every(([file, digest]) => this.digestOf(file) === digest)
    );
  }

  private digestOf(file: string): string {
    if (!this.digests.has(file))
      this.digests.set(
        file,
        createHash("sha1")
          .update(this.read(file) ?? "")
          .digest("base64"),
      );
    return this.digests.get(file)!;
  }
}

/** Whatever the compiler could not follow has a warning. Any counts, since rollup repeats none from its cache. */
export function isComplete({ warnings, silenced }: Compiled): boolean {
  return warnings.length + silenced.length === 0;
}
