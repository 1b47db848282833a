import type { Program } from "@babel/types";
import { eachChild, isFunction, isMember, staticName, walk, type Node } from "../1-parse/ast.js";

/** Where a name gets its value: a module, an expression, or somewhere that does not matter. */
export interface Origin {
  readonly module?: string;
  readonly init?: { readonly node: Node; readonly scope: Scope };
  /** The export or the property that is taken from it. */
  readonly property?: string;
}

export interface Scope {
  readonly parent: Scope | undefined;
  readonly holdsVars: boolean;
  readonly bindings: Map<string, Origin>;
}

export interface Path {
  readonly node: Node;
  readonly key: string;
  readonly parent: Path | undefined;
  readonly scope: Scope;
}

const BLOCKS =
  /^(BlockStatement|For(In|Of)?Statement|SwitchStatement|CatchClause|ClassExpression)$/;
const VAR_HOLDERS = /^(Program|StaticBlock|TSModuleBlock)$/;
const ELSEWHERE: Origin = Object.freeze({});

/** Records every declaration in its scope, and returns the identifiers and members that are read. */
export function findReferences(program: Program): Path[] {
  const references: Path[] = [];
  const declared = new Set<Node>();

  function declare(pattern: Node | null | undefined, scope: Scope, origin = ELSEWHERE): void {
    switch (pattern?.type) {
      case "Identifier":
        declared.add(pattern);
        return void scope.bindings.set(pattern.name, origin);
      case "ObjectPattern":
        return pattern.properties.forEach((entry) => {
          if (entry.type === "RestElement") return declare(entry, scope);
          const property = origin.property ? undefined : staticName(entry.key, entry.computed);
          declare(entry.value, scope, property ? { ...origin, property } : ELSEWHERE);
        });
      case "ArrayPattern":
        return pattern.elements.forEach((element) => declare(element, scope));
      case "AssignmentPattern":
        return declare(pattern.left, scope, origin);
      case "RestElement":
        return declare(pattern.argument, scope);
      case "TSParameterProperty":
        return declare(pattern.parameter, scope);
    }
  }

  function declareFor(node: Node, outer: Scope, inner: Scope): void {
    if (isFunction(node)) node.params.forEach((parameter) => declare(parameter, inner));
    switch (node.type) {
      case "FunctionDeclaration":
      case "ClassDeclaration":
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
        return declare(node.id, outer);
      case "FunctionExpression":
      case "ClassExpression":
        return declare(node.id, inner);
      case "CatchClause":
        return declare(node.param, inner);
      case "VariableDeclaration": {
        let holder = outer;
        while (node.kind === "var" && !holder.holdsVars) holder = holder.parent!;
        return node.declarations.forEach(({ id, init }) => {
          declare(id, holder, init ? { init: { node: init, scope: outer } } : ELSEWHERE);
        });
      }
      case "ImportDeclaration":
        return node.specifiers.forEach((specifier) => {
          const isNamed = specifier.type === "ImportSpecifier";
          const property = isNamed ? staticName(specifier.imported, false) : undefined;
          declare(specifier.local, outer, { module: node.source.value, property });
        });
      case "TSImportEqualsDeclaration": {
        const from = node.moduleReference;
        const isModule = from.type === "TSExternalModuleReference";
        return declare(node.id, outer, isModule ? { module: from.expression.value } : ELSEWHERE);
      }
    }
  }

  const top: Scope = { parent: undefined, holdsVars: true, bindings: new Map() };
  walk<Path>({ node: program, key: "", parent: undefined, scope: top }, (path, add) => {
    const { node, scope: outer } = path;
    if (node.type === "Identifier" ? !declared.has(node) && isRead(path) : isMember(node)) {
      references.push(path);
    }
    const holdsVars = isFunction(node) || VAR_HOLDERS.test(node.type);
    const opensScope = holdsVars || BLOCKS.test(node.type);
    const inner: Scope = opensScope ? { parent: outer, holdsVars, bindings: new Map() } : outer;
    declareFor(node, outer, inner);
    eachChild(node, (child, key) => {
      const isOutside = key === "key" || key === "decorators" || key === "discriminant";
      add({ node: child, key, parent: path, scope: isOutside ? outer : inner });
    });
  });
  return references;
}

function isRead({ key, parent }: Path): boolean {
  const holder = parent!.node;
  if (key === "property" || key === "key") return "computed" in holder && !!holder.computed;
  return key !== "label" && key !== "id" && !/Specifier$|^TSQualifiedName$/.test(holder.type);
}

export function originOf(name: string, scope: Scope | undefined): Origin | undefined {
  while (scope && !scope.bindings.has(name)) scope = scope.parent;
  return scope?.bindings.get(name);
}
