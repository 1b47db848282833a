export interface SourceMap {
  version: number;
  file?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Compiled {
  readonly code: string;
  readonly map: SourceMap;
  /** The other files that were read. When one of them changes, this one has to be compiled again. */
  readonly dependencies: readonly string[];
}
