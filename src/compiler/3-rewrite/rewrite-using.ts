import type { CallExpression, Statement, SwitchStatement } from "@babel/types";
import { unspread, type Node } from "../1-parse/ast.js";
import { hoistedFunctionIn } from "../2-analyse/overtaking.js";
import { plainText } from "../2-analyse/plain-name.js";
import type { Using } from "../2-analyse/plan.js";
import { checkAround } from "./checks.js";
import {
  overtakingAll,
  scopeAt,
  UNCOUNTED,
  type Context,
  type Output,
  type Visit,
} from "./output.js";
import type { Region } from "./region.js";
import { partsText } from "./rewrite-parts.js";
import { sharing } from "./rewrite-component.js";

/** Where the functions go that open a region before its `using` has run. */
type PlaceStubs = (text: string, call: CallExpression, using: Using) => void;

export function afterCall({ edits }: Output): PlaceStubs {
  return (text, call) => edits.close(call.end!, `; ${text}`);
}

export function belowSource({ trailer }: Output): PlaceStubs {
  return (text, call) => void trailer.set(`stubs at ${call.start}`, text);
}

export function rewriteSwitch(
  node: SwitchStatement,
  outer: Context,
  output: Output,
  visit: Visit,
): void {
  visit(node.discriminant, outer);
  // Around the switch, since minifiers take a function that is declared in one case for that case's own.
  const stubs: string[] = [];
  output.edits.open(node.start!, () => (stubs.length > 0 ? "{ " : ""));
  output.edits.close(node.end!, () => (stubs.length > 0 ? ` ${stubs.join(" ")} }` : ""));
  const place: PlaceStubs = (text, call, using) =>
    using.mayBeOvertaken ? afterCall(output)(text, call, using) : void stubs.push(text);

  let context = outer;
  for (const { test, consequent } of node.cases) {
    // A later case can be jumped to, past the `using`.
    context = overtakingAll(context, outer.region);
    if (test) visit(test, context);
    context = rewriteStatements(consequent, context, place, output, visit);
  }
}

/** Returns the context after the last statement. */
export function rewriteStatements(
  statements: Statement[],
  outer: Context,
  place: PlaceStubs,
  output: Output,
  visit: Visit,
): Context {
  let context = outer;
  let mayBeOvertaken = false;
  const moved = movedIn(statements[0], output);
  /** The context below each number of `using` statements. */
  const contexts = [outer];
  for (const statement of moved.length > 0 ? statements.slice(1) : statements) {
    const call = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    const using = call && output.plan.usings.get(call);
    if (using) {
      const [before, region] = [context, output.newRegion(call, using, context.region)];
      output.afterwards.push(() => {
        // A region that opens early opens those before it in its block early too.
        const parent = scopeAt(region.opensEarly ? overtakingAll(before, outer.region) : before);
        writeUsing(call as CallExpression, using, region, parent, place, output);
      });
      for (const { node, parts } of using.arguments) if (!parts) visit(node, context);
      context = { ...context, region };
      contexts.push(context);
      mayBeOvertaken ||= using.mayBeOvertaken;
    } else {
      // A parenthesis would continue the line above, if that has no semicolon.
      if (call) output.guards.set(statement.start!, () => ";");
      const isEarly = mayBeOvertaken && hoistedFunctionIn(statement);
      visit(statement, isEarly ? overtakingAll(context, outer.region) : context);
    }
  }
  for (const [value, usings] of moved) visit(value, overtakingAll(contexts[usings], outer.region));
  return context;
}

/** If an earlier compiler has moved functions up into this statement: each value, and its `using` count. */
function movedIn(statement: Statement | undefined, { plan }: Output): [Node, number][] {
  if (statement?.type !== "VariableDeclaration" || plan.movedFunctions.size === 0) return [];
  const values = statement.declarations.flatMap(({ init }) => init ?? []);
  return values.some((value) => plan.movedFunctions.has(value))
    ? values.map((value) => [value, plan.movedFunctions.get(value) ?? 0])
    : [];
}

/** `const { 0: tie } = open(parent, "tie", [Tieable])`, around the arguments where they stand. */
function writeUsing(
  call: CallExpression,
  using: Using,
  region: Region,
  parent: string,
  place: PlaceStubs,
  output: Output,
): void {
  const [beforeShare, afterShare] = sharing(call, output);
  const isNamed =
    output.plan.shaking?.isBundled && region.entries().every(([key]) => key !== "keyed");
  const open = `${output.helper(isNamed ? "openNamed" : "open")}(${parent}, ${region.text()}, `;
  const last = output.lastArgument(region);
  const [start, end] = region.opensEarly
    ? [`${region.id}open(`, ")"]
    : [region.isUsed ? `const ${region.pattern()} = ` : "", ""];

  let text = `${start}${beforeShare}${open}[`;
  let from = call.start!;
  // The arguments once more, as far as they are only names, which are safe to evaluate twice.
  const repeated: string[] = [];
  const repeat = (maker: string): unknown => repeated.push(`${output.helper("attempt")}(${maker})`);
  let makers = "";
  using.arguments.forEach((argument, index) => {
    if (index > 0) text += ", ";
    if (argument.parts && region.opensEarly) {
      const maker = `${region.id}parts${index}`;
      makers += ` ${UNCOUNTED} function ${maker}() { return ${partsText(argument, output)}; }`;
      text += `${maker}()`;
      repeat(maker);
    } else if (argument.parts) text += partsText(argument, output);
    else {
      const around = checkAround(argument, using, output);
      output.edits.replace(from, argument.node.start!, text + around[0]);
      [text, from] = [around[1], argument.node.end!];
      const name = region.opensEarly && nameFor(argument.node);
      if (name) repeat(`() => [${around.join(name)}]`);
    }
  });
  output.edits.replace(from, call.end!, `${text}]${last}${afterShare}${end}`);

  if (!region.opensEarly) return;
  place(stubsFor(region, `${open}[${repeated.join(", ")}]${last}`) + makers, call, using);
}

function nameFor(argument: Node): string | undefined {
  const name = plainText(unspread(argument));
  return name && argument.type === "SpreadElement" ? `...${name}` : name;
}

/**
 * Only function declarations are set before a block runs. So each variable starts as one that opens
 * the region, and opening it replaces them all.
 */
function stubsFor(region: Region, early: string): string {
  const [open, given] = [`${region.id}open`, `${region.id}given`];
  let [stubs, assignments] = ["", ""];
  for (const [key, variable] of region.entries()) {
    stubs += ` ${UNCOUNTED} function ${variable}(...${given}) { return ${open}()["${key}"](...${given}); }`;
    // One by one: swc's minifier drops a function that only a pattern assigns to, and keeps the pattern.
    assignments += `${variable} = ${given}["${key}"]; `;
  }
  const opener = `function ${open}(${given} = ${early}) { ${assignments}return ${given}; }`;
  return `${UNCOUNTED} ${opener}${stubs}`;
}
