import type * as Babel from "@babel/types";

export type Node = Babel.Node;
export type Member = Babel.MemberExpression | Babel.OptionalMemberExpression;
export type Call = Babel.CallExpression | Babel.OptionalCallExpression;

export function isMember(node: Node | undefined): node is Member {
  const type = node?.type;
  return type === "MemberExpression" || type === "OptionalMemberExpression";
}

export function isCall(node: Node | undefined): node is Call {
  const type = node?.type;
  return type === "CallExpression" || type === "OptionalCallExpression";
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
  if (key.type === "Identifier") return computed ? undefined : key.name;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return `${key.value}`;
  if (key.type === "TemplateLiteral" && key.quasis.length === 1) {
    return key.quasis[0].value.cooked ?? undefined;
  }
  return undefined;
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

/** The keys of the commonest nodes' children, in the parser's order. None can have a decorator. */
const CHILD_KEYS = new Map<string, readonly string[]>([
  ["ArrayExpression", ["elements"]],
  ["AssignmentExpression", ["left", "right"]],
  ["BinaryExpression", ["left", "right"]],
  ["BlockStatement", ["body", "directives"]],
  ["BooleanLiteral", []],
  ["CallExpression", ["callee", "arguments"]],
  ["ConditionalExpression", ["test", "consequent", "alternate"]],
  ["ExpressionStatement", ["expression"]],
  ["IfStatement", ["test", "consequent", "alternate"]],
  ["LogicalExpression", ["left", "right"]],
  ["MemberExpression", ["object", "property"]],
  ["NumericLiteral", []],
  ["ObjectExpression", ["properties"]],
  ["ParenthesizedExpression", ["expression"]],
  ["ReturnStatement", ["argument"]],
  ["StringLiteral", []],
  ["ThisExpression", []],
  ["UnaryExpression", ["argument"]],
  ["VariableDeclaration", ["declarations"]],
  ["VariableDeclarator", ["id", "init"]],
  ...Array.from(TYPE_NODES, (type) => [type, []] as const),
]);

/** Visits the children that are code, not types. */
export function eachChild(node: Node, visit: (child: Node, key: string) => void): void {
  const keys = CHILD_KEYS.get(node.type) ?? Object.keys(node);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (key === "type" || key === "start" || key === "end" || key === "loc") continue;
    const value = node[key as keyof Node] as Node | (Node | null)[] | null;
    if (typeof value !== "object" || !value || TYPE_KEYS.has(key)) continue;
    if (Array.isArray(value)) {
      for (let at = 0; at < value.length; at++) if (value[at]?.type) visit(value[at]!, key);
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
