import type { Function as FunctionNode, ObjectExpression, Program, Statement } from "@babel/types";
import { eachChild, isFunction, unspread, unwrap, type Node } from "../1-parse/ast.js";
import { isLink, type Use } from "./chain.js";
import { guardNeighbours } from "./neighbours.js";
import type { Context, Output, Variables, Visit } from "./output.js";
import { contextOfChild, quoting } from "./quoting.js";
import { rewriteChain } from "./rewrite-chain.js";
import { contextForTemplate } from "./rewrite-component.js";
import { rewriteMethods } from "./rewrite-literal.js";
import { rewriteDestructuring } from "./rewrite-pattern.js";
import { afterCall, belowSource, rewriteStatements, rewriteSwitch } from "./rewrite-using.js";
import { Targets } from "./targets.js";
import { warnOfKey, warnOfPattern, warnOfTag } from "./unrefined.js";

/** A node to rewrite, or the number of functions in one that is passed over. */
type Task =
  { readonly node: Node; readonly context: Context; readonly use: Use | undefined } | number;

/** Records the edits for a whole file. */
export function rewrite(
  { body, directives }: Program,
  output: Output,
  targets = new Targets(output.plan),
): void {
  const temporaries = output.topVariables;
  const first = body.find((statement) => !isTypeImport(statement))!;
  // The last directive may lack its semicolon, and so may an import of types.
  const separator = directives.length > 0 || first !== body[0] ? ";" : "";
  output.edits.open(first.start!, () => separator + importsText(output));
  // A `var` has no dead zone, for a circular import or a hoisted `jest.mock` to run into.
  output.edits.close(body[body.length - 1].end!, () => {
    const trailer = output.trailer.size > 0 ? `\n${[...output.trailer.values()].join(" ")}\n` : "";
    return declaration(";var", temporaries) + trailer;
  });

  const top: Context = {
    region: undefined,
    overtaken: undefined,
    temporaries,
    suffix: "",
    isSharing: false,
    locals: temporaries,
    held: 0,
    isQuoted: false,
  };
  const pending: Task[] = [];
  const visit: Visit = (node, context, use) => {
    if (use || targets.areWithin(node)) pending.push({ node, context, use });
    else pending.push(targets.activationsWithin(node));
  };
  rewriteStatements(body, top, belowSource(output), output, visit);
  while (pending.length > 0) {
    const task = pending.pop()!;
    if (typeof task === "number") output.skipSuffixes(task);
    else rewriteNode(task.node, task.context, task.use, output, visit);
  }
  // Inner regions first, since each relies on the one around it.
  for (const edit of output.afterwards.reverse()) edit();
}

function rewriteNode(
  node: Node,
  context: Context,
  use: Use | undefined,
  output: Output,
  visit: Visit,
): void {
  const own = output.plan.ownRegions.get(node);
  if (own) return rewriteMethods(node as ObjectExpression, own, context, output, visit);
  if (output.plan.definitions.has(node))
    return eachChild(
      node,
      (child, key) => key === "arguments" && visit(child, quoting(context, false)),
    );
  if (isLink(node)) return rewriteChain(node, context, use, output, visit);
  if (isFunction(node))
    return rewriteFunction(
      node,
      contextForTemplate(node, quoting(context, false), output),
      output,
      visit,
    );
  switch (node.type) {
    case "StaticBlock":
    case "TSModuleBlock":
      return rewriteBlock(node.body, activation(context, output), output, visit);
    case "BlockStatement":
      return rewriteBlock(node.body, { ...context, locals: new Set() }, output, visit);
    case "SwitchStatement":
      return rewriteSwitch(node, context, output, visit);
    case "UnaryExpression":
      return visit(
        unwrap(node.argument),
        context,
        node.operator === "delete" ? { deletion: node } : undefined,
      );
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return eachChild(node, (child, key) =>
        visit(child, contextOfChild(node, key, { ...context, locals: undefined })),
      );
    case "ClassProperty":
    case "ClassPrivateProperty":
    case "ClassAccessorProperty":
      return eachChild(node, (child, key) =>
        visit(child, key === "value" ? sharing(context) : context),
      );
    case "ObjectExpression":
      // Unlike an array's, its spread takes any value.
      return node.properties.forEach((one) => visit(unspread(one), quoting(context, false)));
    case "VariableDeclarator":
    case "AssignmentExpression":
      if (rewriteDestructuring(node, context, output, visit)) return;
      break;
    case "ObjectPattern":
      warnOfPattern(node, context, output);
      break;
    case "ObjectProperty":
      if (node.computed) warnOfKey(node.key, context, output);
      break;
    case "JSXMemberExpression":
      warnOfTag(node, context, output);
      break;
    case "JSXClosingElement":
      return;
    default:
      if (context.region) guardNeighbours(node, output);
  }
  eachChild(node, (child, key) => visit(child, contextOfChild(node, key, context)));
}

function rewriteFunction(node: FunctionNode, context: Context, output: Output, visit: Visit): void {
  eachChild(node, (child, key) => {
    if (key !== "body") visit(child, key === "params" ? sharing(context) : context);
  });
  const { body } = node;
  const inner = activation(context, output);
  if (body.type === "BlockStatement") return rewriteBlock(body.body, inner, output, visit);
  const { temporaries } = inner;
  output.edits.open(body.start!, () =>
    temporaries.size ? `{ ${declaration("let", temporaries)} return ` : "",
  );
  output.edits.close(body.end!, () => (temporaries.size ? "; }" : ""));
  visit(body, inner);
}

/**
 * With `let`, since the React Compiler passes over a function that has a `var`. With a value, since
 * terser joins this to a `let` that follows, and may then move code above one that has none.
 */
function rewriteBlock(body: Statement[], context: Context, output: Output, visit: Visit): void {
  if (body.length === 0) return;
  output.edits.open(body[0].start!, () => declaration(";let", context.locals!, " = null"));
  rewriteStatements(body, context, afterCall(output), output, visit);
}

function activation(context: Context, output: Output): Context {
  const temporaries: Variables = new Set();
  const suffix = output.newSuffix();
  return { ...context, temporaries, suffix, isSharing: false, locals: temporaries, held: 0 };
}

function sharing(context: Context): Context {
  return { ...context, isSharing: true, locals: undefined };
}

function declaration(keyword: string, variables: Variables, value = ""): string {
  const declarators = Array.from(variables, (variable) => variable + value);
  return declarators.length > 0 ? `${keyword} ${declarators.join(", ")};` : "";
}

function isTypeImport(statement: Statement): boolean {
  return statement.type === "ImportDeclaration" && statement.importKind === "type";
}

function importsText({ imports, plan }: Output): string {
  const statements = Array.from(imports, ([specifier, names]) => {
    const list = Array.from(
      names,
      ([name, local]) => `${name}${plan.isModule ? " as" : ":"} ${local}`,
    ).join(", ");
    const from = JSON.stringify(specifier);
    if (names.has("*")) return `import * as ${names.get("*")} from ${from}; `;
    return plan.isModule
      ? `import { ${list} } from ${from}; `
      : `const { ${list} } = require(${from}); `;
  });
  return statements.join("");
}
