// The shapes that reading a library gives, and writing its file takes.
import type { BuiltIn } from "./built-ins.js";

/** A function that the user has named, as `sortBy` or as `Object.mapValues`. */
export interface Asked {
  readonly name: string;
  readonly builtIn?: BuiltIn | undefined;
}

export interface Request {
  /** A package, or the path of a module of the project. */
  readonly library: { readonly specifier: string } | { readonly file: string };
  /** What messages and the file's first line call the library. */
  readonly label: string;
  readonly asked: readonly Asked[];
  readonly except: readonly Asked[];
  /** Whether to take every function that fits, beside those that are asked for. */
  readonly takesAll: boolean;
  /** The name of the export. */
  readonly name: string;
  readonly out: string;
  /** The comments that the file starts with. */
  readonly header: string;
}

/** A type that a module exports. `path` has several names for one in a namespace, and none for `export =`. */
export interface Exported {
  readonly specifier: string;
  readonly path: readonly string[];
}

/** A type alias that no module exports, and which the file therefore repeats. */
export interface Alias {
  readonly name: string;
  /** Its type parameters, the `=` and the type. An alias may mention itself. */
  readonly definition: Snippet;
}

export interface Global {
  readonly global: string;
}

/** The type parameters that a text declares. Each would hide an alias of its name. */
export interface Declared {
  readonly declared: readonly string[];
}

/** TypeScript's text, with a gap for each name that has a meaning outside it. */
export type Snippet = (string | Global | Exported | Alias | Declared)[];

export interface Overload {
  /** All that follows the method's name. */
  readonly signature: Snippet;
  /** The text of its `@deprecated` tag, which may be empty. */
  readonly deprecation: string | undefined;
}

export interface Method {
  readonly name: string;
  readonly builtIn: BuiltIn;
  readonly origin: Origin;
  readonly summary: string;
  readonly overloads: readonly Overload[];
}

/**
 * How a file gets a function: as `import { name }`, as the default import itself, or as a member
 * of the default import.
 */
export type Origin = "named" | "default" | "member";

export interface Omission {
  /** With its built-in, as in `Array.map`, if it was written for another. */
  readonly name: string;
  readonly reason: string;
}

export interface Reading {
  readonly specifier: string;
  /** Whether the default import has to be written as `import name = require(…)`. */
  readonly needsRequire: boolean;
  readonly methods: readonly Method[];
  readonly omissions: readonly Omission[];
  /** The methods that the file had before this run. */
  readonly earlier: readonly { readonly name: string; readonly builtIn: string }[];
  /** The functions that were asked for, and are for other objects as well as for a built-in. */
  readonly alsoForObjects: readonly string[];
  /** Those of the methods that the built-in has too. */
  readonly replacements: readonly Method[];
  /** Whether the library imports the written file, by way of other files or not. */
  readonly isInCircle: boolean;
}
