import type { CallExpression, Statement, SwitchStatement } from "@babel/types";
import { argumentsStart, isMember, unwrap, type Node } from "../1-parse/ast.js";
import { enclosing, type Context, type Output, type Visit } from "./output.js";
import { Region } from "./region.js";

/** Declares a region's variables where each run of its block gets its own. */
type Declare = (variables: () => string) => void;

/**
 * A function's body or a file takes `var`, which has no dead zone for a circular import to run
 * into. A block takes `let`, since a loop may keep several of its runs alive.
 */
export function rewriteBlock(
  keyword: "var" | "let",
  body: Statement[],
  context: Context,
  output: Output,
  visit: Visit,
): void {
  const declare: Declare = (variables) => {
    output.edits.open(body[0].start!, () => `;${keyword} ${variables()}; `);
  };
  rewriteStatements(body, context, declare, output, visit);
}

export function rewriteSwitch(
  node: SwitchStatement,
  outer: Context,
  output: Output,
  visit: Visit,
): void {
  const declare: Declare = (variables) => {
    output.edits.open(node.start!, () => `{ let ${variables()}; `);
    output.edits.close(node.end!, " }");
  };
  visit(node.discriminant, outer);
  let context = outer;
  for (const { test, consequent } of node.cases) {
    // A later case can be jumped to, past the `using`.
    if (context.region !== outer.region) context = { ...context, mayRunEarly: true };
    if (test) visit(test, context);
    context = rewriteStatements(consequent, context, declare, output, visit);
  }
}

/** Returns the context after the last statement. */
function rewriteStatements(
  statements: Statement[],
  outer: Context,
  declare: Declare,
  output: Output,
  visit: Visit,
): Context {
  let context = outer;
  for (const statement of statements) {
    const call = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    const isBelowUsing = context !== outer;
    if (call?.type === "CallExpression" && output.openers.usings.has(call)) {
      // Only a region of the same block can still be unopened when this one opens early.
      const sibling = isBelowUsing || context.mayRunEarly ? context.region : undefined;
      const region = new Region(output.prefix + ++output.regionCount, sibling);
      output.regions.push(region);
      declare(() => region.variables());
      rewriteUsing(call, region, context, output);
      for (const argument of call.arguments) visit(argument, context);
      context = { ...context, region, mayRunEarly: false };
    } else {
      if (call) output.statementStarts.add(statement.start!);
      const isEarly = isBelowUsing && isHoistedFunction(statement);
      visit(statement, isEarly ? { ...context, mayRunEarly: true } : context);
    }
  }
  return context;
}

function rewriteUsing(
  call: CallExpression,
  region: Region,
  context: Context,
  output: Output,
): void {
  const { edits, prefix } = output;
  const given = `${prefix}region`;
  const parent = enclosing(context);
  const enter = `${output.helper("enter")}(${parent}, ${region.lister}`;

  edits.open(call.start!, () => {
    const refinements = repeatable(call.arguments);
    const thunk = refinements === undefined ? "" : `, () => [${refinements}]`;
    const fallback = region.opensEarly
      ? ` = ${output.helper("early")}(${region.sibling?.ensured() ?? parent}, ${region.lister}${thunk})`
      : "";
    return `function ${region.opener}(${given}${fallback}) { return ${region.assignments(given)}; } `;
  });
  edits.replace(
    call.start!,
    argumentsStart(call),
    `${region.opener}(${enter}${call.arguments.length ? ", " : ""}`,
  );
  edits.close(call.end!, ")");
}

/** The arguments as source, if they are only names and lists, which are safe to evaluate twice. */
function repeatable(nodes: readonly (Node | null)[]): string | undefined {
  const texts = nodes.map((wrapped) => {
    const node = wrapped && unwrap(wrapped);
    if (node?.type === "Identifier") return node.name;
    if (node?.type === "SpreadElement") return repeatable([node.argument]);
    if (node?.type === "ArrayExpression") return repeatable(node.elements) || undefined;
    if (!node || !isMember(node) || node.computed || node.property.type !== "Identifier") return;
    const object =
      unwrap(node.object).type === "ArrayExpression" ? undefined : repeatable([node.object]);
    return object && `${object}.${node.property.name}`;
  });
  return texts.includes(undefined) ? undefined : texts.join(", ");
}

function isHoistedFunction(statement: Node): boolean {
  const declaration = "declaration" in statement ? statement.declaration : statement;
  return declaration?.type === "FunctionDeclaration";
}
