export interface SourceMap {
  version: number;
  file?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

/** Something that the compiler could not follow. Lines and columns count from 1, as in an editor. */
export interface Warning {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export interface Compiled {
  readonly code: string;
  readonly map: SourceMap;
  /** The other files that were read. When one of them changes, this one has to be compiled again. */
  readonly dependencies: readonly string[];
  readonly warnings: readonly Warning[];
  /** Those that a comment has silenced. */
  readonly silenced: readonly Warning[];
}
