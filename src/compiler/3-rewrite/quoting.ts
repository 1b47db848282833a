// An engine's error quotes the expression that went wrong, as in "list.last is not iterable". Where
// it would quote generated code, that is put in an object literal, which V8 does not look into.
import { isWrapper, type Node } from "../1-parse/ast.js";
import { quote } from "./lookups.js";
import type { Context } from "./output.js";

/** What goes around an expression, so that an error says `{(intermediate value)}.label` for it. */
export function mask(label: string): [before: string, after: string] {
  const key = label === "__proto__" ? "value" : label;
  return /^[a-z_$][\w$]*$/i.test(key)
    ? [`({ ${key}: `, ` }).${key}`]
    : [`({ ${quote(key)}: `, ` })[${quote(key)}]`];
}

/** The same for what may be called, where the literal must not become its `this`. */
export function maskCallee(label: string): [before: string, after: string] {
  const [before, after] = mask(label);
  return [`(0, ${before}`, `${after})`];
}

export function quoting(context: Context, isQuoted: boolean): Context {
  return context.isQuoted === isQuoted ? context : { ...context, isQuoted };
}

const QUOTED_WITH_ITS_PARTS =
  /^(?:(?:Binary|Logical|Unary|Update|Sequence|Array)Expression|TemplateLiteral|\w+Pattern|RestElement)$/;

/** The context of the child at `key`. */
export function contextOfChild(node: Node, key: string, context: Context): Context {
  return quoting(context, isChildQuoted(node, key, context.isQuoted));
}

function isChildQuoted(node: Node, key: string, isQuoted: boolean): boolean {
  switch (node.type) {
    case "SpreadElement":
      return true;
    case "NewExpression":
      return key === "callee";
    case "ForOfStatement":
      return key === "right";
    case "YieldExpression":
      return !!node.delegate;
    case "VariableDeclarator":
      return key === "init" && isPattern(node.id);
    case "AssignmentPattern":
    case "AssignmentExpression":
      return key === "right" ? isPattern(node.left) : isQuoted;
    default:
      return isQuoted && (isWrapper(node) || QUOTED_WITH_ITS_PARTS.test(node.type));
  }
}

function isPattern({ type }: Node): boolean {
  return type === "ObjectPattern" || type === "ArrayPattern";
}
