// What the analysis knows an expression to be.
import type { Function as FunctionNode, ObjectExpression } from "@babel/types";
import type { Node } from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import type { Declarations, Scope } from "../1-parse/scopes.js";

export interface Module {
  readonly file: string;
  readonly parsed: Parsed;
  /** Whether it belongs to another package. */
  readonly isForeign: boolean;
  /** Whether that is in the same workspace, and is not published apart from this one. */
  readonly isLinked?: boolean;
}

/** Whether its next release may have other names, which code that is compiled now must not take. */
export function isReleasedApart({ isForeign, isLinked }: Module): boolean {
  return isForeign && !isLinked;
}

export interface Name {
  readonly name: string;
  readonly isAccessor: boolean;
  /** Which module namespaces it could answer for: none, those that lack the name, or any. */
  readonly namespaces: "none" | "lacking" | "any";
  /** The global that is refined, such as `Array`. */
  readonly builtIn?: string;
  /** Where it is written. A feature's name has no such place. */
  readonly member?: Node;
}

/** One of this package's features. */
export interface Feature {
  readonly exported: string;
  readonly specifier: string;
  readonly names: readonly Name[];
}

export interface Features {
  readonly kind: "features";
  readonly features: readonly Feature[];
}

export interface Refinement {
  readonly kind: "refinement";
  readonly names: readonly Name[];
  readonly module: Module;
  readonly target: Node;
  readonly methods: Literal;
  /** That object, and those that are spread into it. */
  readonly literals: readonly Literal[];
  /** Whether its methods are written in the call, where nothing can change them. */
  readonly isInline: boolean;
  /** Whether it is made in a function or a block, and so may stand for several. */
  readonly isNested: boolean;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly Refinements[];
  /** The items that stand for other packages' lists, which are spread here. */
  readonly spreads: ReadonlySet<Refinements>;
  readonly module: Module;
}

export type Refinements = Features | Refinement | List;

export interface Literal {
  readonly kind: "object";
  readonly node: ObjectExpression;
  readonly scope: Scope;
  readonly module: Module;
}

export interface Callable {
  readonly kind: "function";
  readonly node: FunctionNode;
  readonly module: Module;
}

export type Namespace =
  | { readonly kind: "module"; readonly module: Module }
  | { readonly kind: "package"; readonly specifier: string };

/** One of TypeScript's enums or namespaces. */
export interface Declared {
  readonly kind: "declared";
  readonly declarations: Declarations;
  readonly module: Module;
}

/** Anything else, with the reason and its place. */
export interface Unknown {
  readonly kind: "unknown";
  readonly cause: string;
  readonly file: string;
  readonly position?: { readonly line: number; readonly column: number };
  /** Whether there is sure to be no such member. */
  readonly isAbsent?: boolean;
  /** Whether it is in a file that could not be found or parsed. */
  readonly isUnread?: boolean;
  /** The names that it has for all that, and the object that it was before something changed it. */
  readonly names?: readonly Name[];
  readonly literal?: Literal;
}

export type Value = Refinements | Literal | Callable | Namespace | Declared | Unknown;

export function isRefinements(value: Value): value is Refinements {
  return value.kind === "features" || value.kind === "refinement" || value.kind === "list";
}

export function isAbsent(value: Value): boolean {
  return value.kind === "unknown" && !!value.isAbsent;
}

const namesOfLists = new WeakMap<List, readonly Name[]>();

export function namesOf(value: Refinements | Unknown): readonly Name[] {
  if (value.kind === "features") return value.features.flatMap(({ names }) => names);
  if (value.kind !== "list") return value.names ?? [];
  if (!namesOfLists.has(value)) namesOfLists.set(value, value.items.flatMap(namesOf));
  return namesOfLists.get(value)!;
}
