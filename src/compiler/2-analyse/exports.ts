import type { Identifier, ObjectExpression, Statement } from "@babel/types";
import {
  calleeName,
  eachChild,
  isCall,
  isFunction,
  isMember,
  nameOf,
  staticName,
  unwrap,
  walk,
  type Call,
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
  /** Getters that were put on an object, which may yet become `module.exports`. */
  readonly gathered: Map<string | undefined, ObjectExpression>;
}

const known = new WeakMap<Parsed, Exports>();

export function exportsOf(parsed: Parsed): Exports {
  let exports = known.get(parsed);
  if (!exports) {
    known.set(parsed, (exports = { named: new Map(), stars: [], gathered: new Map() }));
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
  const isEnum = "declaration" in statement && statement.declaration?.type === "TSEnumDeclaration";
  if ("exportKind" in statement && statement.exportKind === "type" && !isEnum) return;
  if (statement.type === "ExportAllDeclaration") stars.push(statement.source.value);
  if (statement.type === "ExportDefaultDeclaration") named.set("default", statement.declaration);
  if (statement.type === "TSExportAssignment") exports.whole = statement.expression;
  if (statement.type === "TSImportEqualsDeclaration" && statement.isExport)
    named.set(statement.id.name, statement.id);
  // Babel writes `const A = exports.A = …`.
  if (statement.type === "VariableDeclaration") {
    for (const { init } of statement.declarations) if (init) addCommonJs(init, parsed, exports);
  }
  if (statement.type !== "ExportNamedDeclaration") return;

  const { declaration, source } = statement;
  const patterns =
    declaration?.type === "VariableDeclaration"
      ? declaration.declarations.map(({ id }) => id)
      : declaration && "id" in declaration && declaration.id
        ? [declaration.id]
        : [];
  for (const id of patterns.flatMap(identifiersIn)) named.set(id.name, id);
  for (const specifier of statement.specifiers) {
    if ("exportKind" in specifier && specifier.exportKind === "type") continue;
    const local = specifier.type === "ExportSpecifier" ? specifier.local : undefined;
    const name = local && staticName(local, false);
    named.set(
      staticName(specifier.exported, false)!,
      source ? { specifier: source.value, name } : local!,
    );
  }
}

function identifiersIn(pattern: Node | null): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap((one) => identifiersIn("value" in one ? one.value : one));
    case "ArrayPattern":
      return pattern.elements.flatMap(identifiersIn);
    case "AssignmentPattern":
      return identifiersIn(pattern.left);
    default:
      return pattern?.type === "RestElement" ? identifiersIn(pattern.argument) : [];
  }
}

function addCommonJs(wrapped: Node, parsed: Parsed, exports: Exports): void {
  const node = unwrap(wrapped);
  const { named, stars, gathered } = exports;
  const add = (name: string | undefined, value: Node | undefined): void => {
    // tsc sets each export to `void 0` first.
    if (name !== undefined && value?.type !== "UnaryExpression")
      named.set(name, named.has(name) ? null : (value ?? null));
  };

  const addGetters = (getters: ObjectExpression): void => {
    for (const [key, getter] of propertiesOf(getters)) add(key, returnedBy(getter));
  };

  if (node.type === "SequenceExpression") {
    for (const part of node.expressions) addCommonJs(part, parsed, exports);
  } else if (node.type === "AssignmentExpression" && !isMember(node.left)) {
    addCommonJs(node.right, parsed, exports);
  } else if (node.type === "AssignmentExpression" && isMember(node.left)) {
    let value: Node = node.right;
    while (value.type === "AssignmentExpression") value = value.right;
    if (isExports(node.left.object)) add(nameOf(node.left), value);
    else if (isExports(node.left) && isCall(value)) {
      const getters = value.arguments[0] && gathered.get(staticName(value.arguments[0], false));
      if (getters) addGetters(getters);
      else addWholeCall(value, parsed, exports);
    } else if (isExports(node.left)) exports.whole = value;
    addCommonJs(node.right, parsed, exports);
  } else if (isCall(node)) {
    const [target, second, third] = node.arguments;
    const helper = calleeName(node);
    if (helper === "defineProperty" && third?.type === "ObjectExpression" && isExports(target)) {
      const [, getter] = propertiesOf(third).find(([key]) => key === "get") ?? [];
      add(staticName(second, true), getter && returnedBy(getter));
    } else if (helper !== "assign" && exportsGetters(node)) {
      if (isExports(target)) addGetters(second as ObjectExpression);
      else gathered.set(staticName(target, false), second as ObjectExpression);
    } else if (/export_?star|reExport/i.test(helper) || isExports(third)) {
      const source = node.arguments.map((one) => importOf(one, parsed.top)).find(Boolean);
      if (source) stars.push(source.specifier);
    } else {
      for (const copied of copiedToExports(node)) {
        const source = importOf(copied, parsed.top);
        if (source && source.name === undefined) stars.push(source.specifier);
        else if (copied.type === "ObjectExpression")
          for (const [key, value] of propertiesOf(copied)) add(key, value);
      }
    }
  }
}

/** `__export(object, { A: () => A })`, which a minifier leaves only its shape. */
export function exportsGetters({ arguments: [target, getters, more] }: Call): boolean {
  return (
    (target?.type === "Identifier" || isExports(target)) &&
    getters?.type === "ObjectExpression" &&
    !more &&
    getters.properties.length > 0 &&
    propertiesOf(getters).every(([, getter]) => isFunction(getter) && getter.params.length === 0)
  );
}

/** `Object.assign(exports, …)`, and the `Object.keys(…).forEach(…)` that Babel and rollup write for `export *`. */
function copiedToExports(call: Call): Node[] {
  const [first, ...rest] = call.arguments;
  if (calleeName(call) === "assign") return isExports(first) ? rest : [];
  const keys = calleeName(call) === "forEach" && isMember(call.callee) && call.callee.object;
  if (!keys || !isCall(keys) || calleeName(keys) !== "keys" || !first) return [];
  let mentionsExports = false;
  walk<Node>(first, (node, add) => {
    mentionsExports ||= isExports(node);
    eachChild(node, add);
  });
  return mentionsExports ? keys.arguments : [];
}

/** `module.exports = require(…)` or `= refinement(…)`. esbuild's `__toCommonJS(…)` of no getters adds nothing. */
function addWholeCall(call: Call, parsed: Parsed, exports: Exports): void {
  const source = importOf(call, parsed.top);
  if (source) exports.stars.push(source.specifier);
  if (calleeName(call) !== "__toCommonJS") exports.whole = call;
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
