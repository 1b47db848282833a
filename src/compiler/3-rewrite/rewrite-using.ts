import type { CallExpression, Statement, SwitchStatement } from "@babel/types";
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
  for (const statement of statements) {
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
      mayBeOvertaken ||= using.mayBeOvertaken;
    } else {
      // A parenthesis would continue the line above, if that has no semicolon.
      if (call) output.guards.set(statement.start!, () => ";");
      const isEarly = mayBeOvertaken && hoistedFunctionIn(statement);
      visit(statement, isEarly ? overtakingAll(context, outer.region) : context);
    }
  }
  return context;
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
  using.arguments.forEach((argument, index) => {
    if (index > 0) text += ", ";
    if (argument.parts) return void (text += partsText(argument, output));
    const [before, after] = checkAround(argument, using, output);
    output.edits.replace(from, argument.node.start!, text + before);
    [text, from] = [after, argument.node.end!];
  });
  output.edits.replace(from, call.end!, `${text}]${last}${afterShare}${end}`);

  if (!region.opensEarly) return;
  place(stubsFor(region, `${open}${repeated(using, output)}${last}`), call, using);
}

/** The arguments once more, as far as they are only names, which are safe to evaluate twice. */
function repeated(using: Using, output: Output): string {
  const texts = using.arguments.flatMap((argument) => {
    if (argument.parts) return `${output.helper("attempt")}(() => ${partsText(argument, output)})`;
    const { node } = argument;
    const name =
      node.type === "SpreadElement"
        ? plainText(node.argument)?.replace(/^/, "...")
        : plainText(node);
    return name
      ? `${output.helper("attempt")}(() => [${checkAround(argument, using, output).join(name)}])`
      : [];
  });
  return `[${texts.join(", ")}]`;
}

/**
 * Only function declarations are set before a block runs. So each variable starts as one that opens
 * the region, and opening it replaces them all.
 */
function stubsFor(region: Region, early: string): string {
  const [open, given] = [`${region.id}open`, `${region.id}given`];
  const stubs = region
    .entries()
    .map(
      ([key, variable]) =>
        `function ${variable}(...${given}) { return ${open}()[${JSON.stringify(key)}](...${given}); }`,
    );
  // One by one: swc's minifier drops a function that only a pattern assigns to, and keeps the pattern.
  const assignments = region
    .entries()
    .map(([key, variable]) => `${variable} = ${given}["${key}"]; `);
  const opener = `function ${open}(${given} = ${early}) { ${assignments.join("")}return ${given}; }`;
  return [opener, ...stubs].map((text) => `${UNCOUNTED} ${text}`).join(" ");
}
