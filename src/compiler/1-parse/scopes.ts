import type { Identifier, TSEnumDeclaration, TSModuleDeclaration } from "@babel/types";
import { isWrapper, unwrap, type Node } from "./ast.js";

interface Expression {
  readonly node: Node;
  readonly scope: Scope;
}

/** TypeScript merges the enums and the namespaces that have one name. */
export type Declarations = readonly (TSEnumDeclaration | TSModuleDeclaration)[];

/** Where a name gets its value: a module, an expression, or somewhere that does not matter. */
export interface Origin {
  readonly module?: string;
  readonly init?: Expression;
  /** The export or the property that is taken from it, and the keys of a nested pattern. */
  readonly property?: string;
  readonly deeper?: readonly string[];
  /** A function declaration. */
  readonly declaration?: Expression;
  readonly declarations?: Declarations;
  readonly isNamespace?: boolean;
  readonly isParameter?: boolean;
}

export interface Binding extends Origin {
  readonly id: Identifier;
  readonly references: Path[];
  readonly isDeclaredTwice: boolean;
}

/** The identifiers that are read or assigned, and every member expression. */
export interface References {
  readonly top: Scope;
  readonly identifiers: readonly Path[];
  readonly members: readonly Path[];
  /** Every object pattern. */
  readonly patterns: readonly Path[];
  /** Every array pattern, decorator and JSX tag with a dot. */
  readonly rarities: readonly Path[];
  /** Every function, static block and namespace's block. */
  readonly activations: readonly Node[];
  /** The bindings that get their value from a module or an expression. */
  readonly initialised: readonly Binding[];
  readonly strings: readonly string[];
  /** The scope inside each namespace's block, and that of each expression that a function returns. */
  readonly scopes: ReadonlyMap<Node, Scope>;
  /** The references to each name that the file does not declare. */
  readonly globals: ReadonlyMap<string, readonly Path[]>;
}

export interface Scope {
  readonly parent: Scope | undefined;
  readonly holdsVars: boolean;
  bindings: ReadonlyMap<string, Binding>;
}

export interface Path {
  readonly node: Node;
  readonly key: string;
  readonly parent: Path | undefined;
  readonly scope: Scope;
}

export function bindingOf(name: string, scope: Scope | undefined): Binding | undefined {
  for (; scope; scope = scope.parent) {
    const binding = scope.bindings.get(name);
    if (binding) return binding;
  }
  return undefined;
}

/** The expression or the function that a name stands for, if nothing ever gives it another value. */
export function constantOf(binding: Binding): Node | undefined {
  const { init, declaration, property, isDeclaredTwice, references } = binding;
  const source = property || isDeclaredTwice ? undefined : (init ?? declaration);
  if (source && !constants.has(binding)) constants.set(binding, !references.some(isWritten));
  return source && constants.get(binding) ? unwrap(source.node) : undefined;
}

const constants = new WeakMap<Binding, boolean>();

/** Climbs out of parentheses, casts, and the `(0, name)` that compilers write. */
export function outermost(path: Path): Path {
  while (isWrapped(path) || isIndirect(path)) path = path.parent!;
  return path;
}

function isWrapped({ key, parent }: Path): boolean {
  return key === "expression" && isWrapper(parent!.node);
}

function isIndirect({ key, parent }: Path): boolean {
  if (key !== "expressions") return false;
  const { node } = parent!;
  return (
    node.type === "SequenceExpression" &&
    node.expressions.length === 2 &&
    node.expressions[0].type === "NumericLiteral"
  );
}

/** Whether the reference is assigned to, counted up or down, or deleted. */
export function isWritten(reference: Path): boolean {
  const { key, parent } = outermost(reference);
  const holder = parent!.node;
  if (key === "left") return /^(Assignment|For(In|Of))/.test(holder.type);
  if (key === "value") return parent!.parent?.node.type === "ObjectPattern";
  if (key !== "argument" && key !== "elements") return false;
  if (holder.type === "UnaryExpression") return holder.operator === "delete";
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(holder.type);
}

/** The call or the tagged template that uses the reference as its function. */
export function callerOf(reference: Path): Node | undefined {
  let path = reference;
  while (isWrapped(path)) path = path.parent!;
  const { key, parent } = path;
  const isCalled = key === "tag" || (key === "callee" && parent!.node.type !== "NewExpression");
  return isCalled ? parent!.node : undefined;
}
