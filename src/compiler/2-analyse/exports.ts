import type { ObjectExpression, Statement } from "@babel/types";
import {
  calleeName,
  isCall,
  isFunction,
  isMember,
  nameOf,
  staticName,
  unwrap,
  type Node,
} from "../1-parse/ast.js";
import type { Parsed } from "../1-parse/module.js";
import { importOf, type Import } from "./imports.js";

/** What a module exports, whether it is written by hand or built as ESM or CommonJS. */
export interface Exports {
  /** Each an expression of the top scope, or another module's export. `null` has several values. */
  readonly named: Map<string, Node | Import | null>;
  /** The modules all of whose exports it passes on. */
  readonly stars: string[];
  /** What `module.exports` is set to. */
  whole?: Node;
}

const known = new WeakMap<Parsed, Exports>();

export function exportsOf(parsed: Parsed): Exports {
  let exports = known.get(parsed);
  if (!exports) {
    known.set(parsed, (exports = { named: new Map(), stars: [] }));
    for (const statement of parsed.program.body) {
      if (statement.type === "ExpressionStatement")
        addCommonJs(statement.expression, parsed, exports);
      else addStatement(statement, parsed, exports);
    }
  }
  return exports;
}

function addStatement(statement: Statement, parsed: Parsed, exports: Exports): void {
  const { named, stars } = exports;
  if ("exportKind" in statement && statement.exportKind === "type") return;
  if (statement.type === "ExportAllDeclaration") stars.push(statement.source.value);
  if (statement.type === "ExportDefaultDeclaration") named.set("default", statement.declaration);
  if (statement.type === "TSExportAssignment") exports.whole = statement.expression;
  // Babel writes `const A = exports.A = …`.
  if (statement.type === "VariableDeclaration") {
    for (const { init } of statement.declarations) if (init) addCommonJs(init, parsed, exports);
  }
  if (statement.type !== "ExportNamedDeclaration") return;

  const { declaration, source } = statement;
  const ids =
    declaration?.type === "VariableDeclaration"
      ? declaration.declarations.map(({ id }) => id)
      : declaration && "id" in declaration && declaration.id
        ? [declaration.id]
        : [];
  for (const id of ids) if (id.type === "Identifier") named.set(id.name, id);
  for (const specifier of statement.specifiers) {
    const local = specifier.type === "ExportSpecifier" ? specifier.local : undefined;
    const name = local && staticName(local, false);
    named.set(
      staticName(specifier.exported, false)!,
      source ? { specifier: source.value, name } : local!,
    );
  }
}

function addCommonJs(wrapped: Node, parsed: Parsed, exports: Exports): void {
  const node = unwrap(wrapped);
  const { named, stars } = exports;
  const add = (name: string | undefined, value: Node | undefined): void => {
    // tsc sets each export to `void 0` first.
    if (name !== undefined && value?.type !== "UnaryExpression")
      named.set(name, named.has(name) ? null : (value ?? null));
  };

  if (node.type === "SequenceExpression") {
    for (const part of node.expressions) addCommonJs(part, parsed, exports);
  } else if (node.type === "AssignmentExpression" && isMember(node.left)) {
    let value: Node = node.right;
    while (value.type === "AssignmentExpression") value = value.right;
    if (isExports(node.left.object)) add(nameOf(node.left), value);
    else if (isExports(node.left) && !isCall(value)) exports.whole = value;
    else if (isExports(node.left)) addWholeCall(value, parsed, exports);
    addCommonJs(node.right, parsed, exports);
  } else if (isCall(node)) {
    const [target, second, third] = node.arguments;
    const helper = calleeName(node);
    if (helper === "defineProperty" && third?.type === "ObjectExpression" && isExports(target)) {
      const [, getter] = propertiesOf(third).find(([key]) => key === "get") ?? [];
      add(staticName(second, true), getter && returnedBy(getter));
    } else if (/^_*export$/.test(helper) && second?.type === "ObjectExpression") {
      for (const [key, getter] of propertiesOf(second)) add(key, returnedBy(getter));
    } else if (/export_?star|reExport/i.test(helper)) {
      const source = node.arguments.map((one) => importOf(one, parsed.top)).find(Boolean);
      if (source) stars.push(source.specifier);
    }
  }
}

/** `module.exports = require(…)` or `= refinement(…)`. esbuild's `__toCommonJS(…)` adds nothing. */
function addWholeCall(call: Node, parsed: Parsed, exports: Exports): void {
  const source = importOf(call, parsed.top);
  if (source) exports.stars.push(source.specifier);
  else if (isCall(call) && calleeName(call) !== "__toCommonJS") exports.whole = call;
}

export function isExports(node: Node | undefined): boolean {
  if (!isMember(node)) return !!node && staticName(node, false) === "exports";
  return staticName(node.object, false) === "module" && nameOf(node) === "exports";
}

/** Each written key with its value, or with the method itself. */
export function propertiesOf({ properties }: ObjectExpression): [string | undefined, Node][] {
  return properties.map((property) =>
    property.type === "SpreadElement"
      ? [undefined, property]
      : [
          staticName(property.key, property.computed),
          "value" in property ? property.value : property,
        ],
  );
}

/** What a function gives that does nothing but return it. */
export function returnedBy(wrapped: Node): Node | undefined {
  const node = unwrap(wrapped);
  if (!isFunction(node) || node.async || node.generator) return undefined;
  if (node.body.type !== "BlockStatement") return node.body;
  const [first] = node.body.body;
  return first?.type === "ReturnStatement" ? (first.argument ?? undefined) : undefined;
}
