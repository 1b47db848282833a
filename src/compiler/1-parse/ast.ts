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

export function isFunction(node: Node): node is Babel.Function {
  return FUNCTIONS.has(node.type);
}

const FUNCTIONS = new Set([
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ObjectMethod",
  "ClassMethod",
  "ClassPrivateMethod",
]);

const WRAPPERS = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TypeCastExpression",
]);

/** Parentheses and type syntax, which change nothing at run time. */
export function isWrapper(node: Node): node is Babel.ParenthesizedExpression {
  return WRAPPERS.has(node.type);
}

export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The name in `a.name`, `a["name"]`, `a[0]` or `{ name: … }`. */
export function staticName(written: Node, computed: boolean): string | undefined {
  const key = computed ? unwrap(written) : written;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return `${key.value}`;
  if (key.type === "TemplateLiteral" && key.quasis.length === 1) {
    return key.quasis[0].value.cooked ?? undefined;
  }
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

export function nameOf({ property, computed }: Member): string | undefined {
  return staticName(property, computed);
}

/** The name that a call is written with: `f` in `f()`, `a.f()` and `(0, a.f)()`. */
export function calleeName({ callee }: Call): string {
  let node = unwrap(callee);
  if (node.type === "SequenceExpression") node = node.expressions.at(-1)!;
  return (isMember(node) ? nameOf(node) : staticName(node, false)) ?? "";
}

/** `list` for both `list` and `...list`. */
export function unspread(node: Node): Node {
  return node.type === "SpreadElement" ? node.argument : node;
}

/** The members of an object literal that are written with this name. */
export function membersNamed(
  { properties }: Babel.ObjectExpression,
  name: string,
): Babel.ObjectMember[] {
  return properties.flatMap((one) =>
    "key" in one && staticName(one.key, one.computed) === name ? [one] : [],
  );
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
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
  "TypeAlias",
  "InterfaceDeclaration",
]);

/** Visits the children that are code, not types. */
export function eachChild(node: Node, visit: (child: Node, key: string) => void): void {
  if (TYPE_NODES.has(node.type)) return;
  for (const key of Object.keys(node)) {
    const value = node[key as keyof Node] as Node | (Node | null)[] | null;
    if (typeof value !== "object" || !value || key === "loc" || TYPE_KEYS.has(key)) continue;
    if (Array.isArray(value)) {
      for (const child of value) if (child?.type) visit(child, key);
    } else if (typeof value.type === "string") visit(value, key);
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
