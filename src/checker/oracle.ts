/** A place in a file, counted in UTF-16 units and without a byte-order mark. */
export interface Place {
  readonly file: string;
  readonly position: number;
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

export const covers = ({ start, end }: Range, position: number): boolean =>
  start <= position && position <= end;

/** A type as the checker compares it. `handle` means something only to the oracle that gave it. */
export interface TypeInfo {
  readonly handle: unknown;
  readonly text: string;
  /** Whether all of its values are functions, or surely not all. `null` and `undefined` do not count. */
  readonly isFunction: boolean | undefined;
  readonly admitsUndefined: boolean;
  /** That of a function with no overloads. */
  readonly signature: Signature | undefined;
}

export interface Signature {
  /** Where it is declared, if that is outside TypeScript's own files. */
  readonly place: Place | undefined;
  readonly isGeneric: boolean;
  /** The type of its `this` parameter, or the constraint if that is a type parameter. */
  readonly receiver: TypeInfo | undefined;
  readonly parameters: readonly TypeInfo[];
  readonly hasRest: boolean;
  /** How many arguments its declaration asks for. It is unknown in TypeScript's own files. */
  readonly required: number | undefined;
  /** The type for an argument at this index, which may lie in the rest. Past the end it is `any`. */
  parameterAt(index: number): TypeInfo;
  readonly result: TypeInfo;
}

export interface Shape {
  readonly type: TypeInfo;
  readonly signatures: readonly Signature[];
}

export interface Documentation {
  readonly documentation: string;
  readonly tags: readonly { readonly name: string; readonly text: string }[];
}

export interface Property extends Shape {
  /** The names of its declarations outside TypeScript's own files. */
  readonly places: readonly Place[];
  /** Whether those files declare it too. */
  readonly isNative: boolean;
  documentation(): Documentation;
}

/** The type of the value before a dot, or one part of it if it is a union. */
export interface Receiver {
  readonly type: TypeInfo;
  /** What it is an instance of, as refinements name their targets. The nearest is first. */
  readonly classes: readonly string[];
  readonly isPrimitive: boolean;
  /** What any name gives, on a `Record` for one. */
  readonly indexed: Shape | undefined;
  property(name: string): Property | undefined;
  typeParametersOf(className: string): readonly string[];
  /** Whether a global interface adds to that class of it. Node's typings give `new URL()` a module's class. */
  isGlobalClass(className: string): boolean;
}

export interface Call {
  /** The signature that TypeScript chose. */
  readonly signature: Signature | undefined;
  /** Absent if one of them is spread. */
  readonly arguments: readonly TypeInfo[] | undefined;
}

/** `value.name` or `value["name"]`. */
export interface Access {
  readonly value: Range;
  /** There is none for `any`, `unknown` and `never`. */
  readonly receivers: readonly Receiver[];
  readonly mayBeAbsent: boolean;
  /** Whether the value is a module's namespace, one of TypeScript's, or an enum. */
  readonly isNamespace: boolean;
  readonly call: Call | undefined;
}

/** A statement or a member, as TypeScript reads a file that has syntax errors. */
export interface Piece extends Range {
  readonly isStatement: boolean;
  /** The outermost blocks in it. */
  readonly blocks: readonly Range[];
}

/** What the checker asks of TypeScript. Each of its two programming interfaces answers in its own way. */
export interface Oracle {
  /** All files of the program but TypeScript's own. */
  readonly files: readonly string[];
  /** Whether a relative import has to name its file's extension. */
  readonly needsExtensions: boolean;
  /** Those that decide how a file may import, with TypeScript's numbers for their values. */
  readonly options: {
    readonly module?: number;
    readonly moduleDetection?: number;
    readonly verbatimModuleSyntax?: boolean;
  };
  textOf(file: string): string | undefined;
  resolve(specifier: string, importer: string): string | undefined;
  /** The files that declare the name at this place. One of TypeScript's own is `undefined`. */
  declaringFiles(place: Place): (string | undefined)[];
  /** The access whose name, or whose dot, is at this place. */
  accessAt(place: Place): Access | undefined;
  /** The type of the member that is declared by the name at this place. */
  shapeAt(place: Place): Shape | undefined;
  /** Whether the interface that is named at this place has the member, from any file. */
  hasMember(place: Place, name: string): boolean;
  isAssignable(from: TypeInfo, to: TypeInfo): boolean;
  /** Whether one of TypeScript's errors starts here. This checks the whole file. */
  hasErrorAt(place: Place): boolean;
  /** The innermost is first. There is none in a file that is not in the program. */
  piecesAround(place: Place): Piece[];
}
