import type { Function as FunctionNode, Program, Statement } from "@babel/types";
import { eachChild, isFunction, unwrap, walk, type Node } from "../1-parse/ast.js";
import { isLink, type Use } from "./chain.js";
import type { Context, Output, Temporaries, Visit } from "./output.js";
import { rewriteChain } from "./rewrite-chain.js";
import { rewriteLiteral } from "./rewrite-literal.js";
import { rewriteBlock, rewriteSwitch } from "./rewrite-using.js";

type Task = readonly [node: Node, context: Context, use?: Use];

/** Records the edits for a whole file. */
export function rewrite(program: Program, output: Output): void {
  const { body } = program;
  let header = "";
  output.edits.open(body[0].start!, () => header);
  output.edits.close(body[body.length - 1].end!, () =>
    output.regions.map((region) => `;${region.listerDeclaration()}`).join(""),
  );

  const top: Context = { region: undefined, mayRunEarly: false, temporaries: undefined, held: 0 };
  walk<Task>([program, top], ([node, context, use], add) => {
    rewriteNode(node, context, use, output, (...task) => add(task));
  });
  for (const edit of output.afterwards) edit();
  header = runtimeImport(program, output);
}

function rewriteNode(
  node: Node,
  context: Context,
  use: Use | undefined,
  output: Output,
  visit: Visit,
): void {
  if (node.type === "CallExpression" && output.openers.literals.has(node)) {
    return rewriteLiteral(node, context, output, visit);
  }
  if (isLink(node)) return rewriteChain(node, context, use, output, visit);
  if (isFunction(node)) return rewriteFunction(node, context, output, visit);
  switch (node.type) {
    case "Program":
    case "StaticBlock":
    case "TSModuleBlock":
      return rewriteVarHolder(node.body, context, output, visit);
    case "BlockStatement":
      return rewriteBlock("let", node.body, context, output, visit);
    case "SwitchStatement":
      return rewriteSwitch(node, context, output, visit);
    case "UnaryExpression":
      return visit(
        unwrap(node.argument),
        context,
        node.operator === "delete" ? { deletion: node } : undefined,
      );
    case "ClassProperty":
    case "ClassPrivateProperty":
    case "ClassAccessorProperty":
      return eachChild(node, (child, key) => {
        visit(child, key === "value" ? { ...context, temporaries: undefined } : context);
      });
    default:
      return eachChild(node, (child) => visit(child, context));
  }
}

function rewriteFunction(node: FunctionNode, context: Context, output: Output, visit: Visit): void {
  eachChild(node, (child, key) => {
    if (key === "params") visit(child, { ...context, temporaries: undefined });
    else if (key !== "body") visit(child, context);
  });

  const { body } = node;
  if (body.type !== "BlockStatement") {
    const temporaries: Temporaries = new Set();
    output.edits.open(body.start!, () =>
      temporaries.size ? `{ ${declaration(temporaries)} return ` : "",
    );
    output.edits.close(body.end!, () => (temporaries.size ? "; }" : ""));
    return visit(body, { ...context, temporaries, held: 0 });
  }
  if (context.mayRunEarly && context.region && body.body.length > 0) {
    // Once here, rather than at each call in the function.
    output.edits.open(body.body[0].start!, `;${context.region.ensured()}; `);
    context.region.uses++;
  }
  rewriteVarHolder(body.body, { ...context, mayRunEarly: false }, output, visit);
}

function rewriteVarHolder(body: Statement[], context: Context, output: Output, visit: Visit): void {
  if (body.length === 0) return;
  const temporaries: Temporaries = new Set();
  // At the end, where it cannot come before a directive or a constructor's `super()`.
  output.edits.close(body[body.length - 1].end!, () =>
    temporaries.size ? `;${declaration(temporaries)}` : "",
  );
  rewriteBlock("var", body, { ...context, temporaries, held: 0 }, output, visit);
}

function declaration(temporaries: Temporaries): string {
  return `var ${[...temporaries].join(", ")};`;
}

function runtimeImport({ sourceType, directives }: Program, output: Output): string {
  if (output.regions.some((region) => region.opensEarly)) output.helper("early");
  const isModule = sourceType === "module";
  const names = Array.from(
    output.helpers,
    (name) => `${name}${isModule ? " as" : ":"} ${output.prefix}${name}`,
  );
  const statement = isModule
    ? `import { ${names.join(", ")} } from "augmented/runtime"; `
    : `const { ${names.join(", ")} } = require("augmented/runtime"); `;
  // The last directive may lack its semicolon.
  return directives.length > 0 ? `;${statement}` : statement;
}
