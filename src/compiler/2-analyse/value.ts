// What the analysis knows an expression to be. `undefined` stands for anything else.
import type { ObjectExpression } from "@babel/types";
import type { Node } from "../1-parse/ast.js";
import type { Scope } from "../1-parse/scopes.js";
import type { Module } from "./modules.js";

export interface Name {
  readonly name: string;
  readonly isAccessor: boolean;
  /** Which module namespaces it could answer for: none, those that lack the name, or any. */
  readonly namespaces: "none" | "lacking" | "any";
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
  /** Whether its methods are written in the call, where nothing can change them. */
  readonly isInline: boolean;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly Refinements[];
  /** The one item that stands for another package's list, which is spread here. */
  readonly spread?: Refinements;
  readonly module: Module;
}

export type Refinements = Features | Refinement | List;

export interface Literal {
  readonly kind: "object";
  readonly node: ObjectExpression;
  readonly scope: Scope;
  readonly module: Module;
}

export type Namespace =
  | { readonly kind: "module"; readonly module: Module }
  | { readonly kind: "package"; readonly specifier: string };

export type Value = Refinements | Literal | Namespace;

export function isRefinements(value: Value | undefined): value is Refinements {
  return value?.kind === "features" || value?.kind === "refinement" || value?.kind === "list";
}

export function namesOf(value: Refinements): readonly Name[] {
  if (value.kind === "list") return value.items.flatMap(namesOf);
  return value.kind === "features" ? value.features.flatMap(({ names }) => names) : value.names;
}
