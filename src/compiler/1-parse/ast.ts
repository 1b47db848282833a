import type * as Babel from "@babel/types";

export type Node = Babel.Node;
export type Member = Babel.MemberExpression | Babel.OptionalMemberExpression;
export type Call = Babel.CallExpression | Babel.OptionalCallExpression;

export function isMember(node: Node | undefined): node is Member {
  return node?.type === "MemberExpression" || node?.type === "OptionalMemberExpression";
}

export function isCall(node: Node | undefined): node is Call {
  return node?.type === "CallExpression" || node?.type === "OptionalCallExpression";
}

/** Where the first argument starts or, with none, the closing parenthesis. */
export function argumentsStart(call: Call): number {
  return call.arguments[0]?.start ?? call.end! - 1;
}

export function isFunction(node: Node): node is Babel.Function {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class|ClassPrivate)Method)$/.test(
    node.type,
  );
}

const WRAPPERS = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
]);

/** Parentheses and type syntax, which change nothing at run time. */
export function isWrapper(node: Node): node is Babel.ParenthesizedExpression {
  return WRAPPERS.has(node.type);
}

export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The name in `a.name`, `a["name"]` or `{ name: … }`. */
export function staticName(key: Node, computed: boolean): string | undefined {
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

const TYPE_KEYS = new Set([
  "typeAnnotation",
  "returnType",
  "typeParameters",
  "typeArguments",
  "superTypeParameters",
  "superTypeArguments",
  "implements",
]);

const TYPE_NODES = new Set([
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSDeclareFunction",
  "TSDeclareMethod",
  "TSIndexSignature",
]);

/** Visits the children that are code, not types. */
export function eachChild(node: Node, visit: (child: Node, key: string) => void): void {
  if (TYPE_NODES.has(node.type)) return;
  for (const key of Object.keys(node)) {
    const value = node[key as keyof Node] as unknown;
    if (typeof value !== "object" || TYPE_KEYS.has(key)) continue;
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof child?.type === "string") visit(child, key);
    }
  }
}

/** Works through a tree with no recursion, parents before children, so that depth is no limit. */
export function walk<Task>(
  first: Task,
  visit: (task: Task, add: (task: Task) => void) => void,
): void {
  const pending = [first];
  const add = (task: Task): void => void pending.push(task);
  while (pending.length > 0) visit(pending.pop()!, add);
}
