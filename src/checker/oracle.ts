/** A place in a file, counted in UTF-16 units and without a byte-order mark. */
export interface Place {
  readonly file: string;
  readonly position: number;
}

/** A type as the checker compares it. `handle` means something only to the oracle that gave it. */
export interface TypeInfo {
  readonly handle: unknown;
  readonly text: string;
}

export interface Shape {
  readonly type: TypeInfo;
  /** Present for a function with exactly one signature. */
  readonly signature?: { readonly parameters: readonly TypeInfo[]; readonly result: TypeInfo };
}

/** What the checker asks of TypeScript. Each of its two programming interfaces answers in its own way. */
export interface Oracle {
  /** All files of the program but TypeScript's own. */
  readonly files: readonly string[];
  /** Whether a relative import has to name its file's extension. */
  readonly needsExtensions: boolean;
  textOf(file: string): string | undefined;
  resolve(specifier: string, importer: string): string | undefined;
  /** For the name at each position, the names of its declarations outside TypeScript's own files. */
  declarationsAt(file: string, positions: readonly number[]): Place[][];
  /** The type of the member that is declared by the name at this place. */
  shapeAt(place: Place): Shape | undefined;
  /** Whether the interface that is named at this place has the member, from any file. */
  hasMember(place: Place, name: string): boolean;
  isAssignable(from: TypeInfo, to: TypeInfo): boolean;
}
