import type { Identifier, Program, TSEnumDeclaration, TSModuleDeclaration } from "@babel/types";
import {
  eachChild,
  isFunction,
  isMember,
  isWrapper,
  staticName,
  unwrap,
  walk,
  type Node,
} from "./ast.js";

interface Expression {
  readonly node: Node;
  readonly scope: Scope;
}

/** TypeScript merges the enums and the namespaces that have one name. */
export type Declarations = readonly (TSEnumDeclaration | TSModuleDeclaration)[];

/** Where a name gets its value: a module, an expression, or somewhere that does not matter. */
interface Origin {
  readonly module?: string;
  readonly init?: Expression;
  /** The export or the property that is taken from it, and the keys of a nested pattern. */
  readonly property?: string;
  readonly deeper?: readonly string[];
  /** A function declaration. */
  readonly declaration?: Expression;
  readonly declarations?: Declarations;
  readonly isNamespace?: boolean;
  readonly isParameter?: boolean;
}

export interface Binding extends Origin {
  readonly id: Identifier;
  readonly references: Path[];
  readonly isDeclaredTwice: boolean;
}

/** The identifiers that are read or assigned, and every member expression. */
export interface References {
  readonly top: Scope;
  readonly identifiers: readonly Path[];
  readonly members: readonly Path[];
  /** Every object pattern. */
  readonly patterns: readonly Path[];
  readonly strings: readonly string[];
  /** The scope inside each namespace's block, and that of each expression that a function returns. */
  readonly scopes: ReadonlyMap<Node, Scope>;
  /** The references to each name that the file does not declare. */
  readonly globals: ReadonlyMap<string, readonly Path[]>;
}

export interface Scope {
  readonly parent: Scope | undefined;
  readonly holdsVars: boolean;
  readonly bindings: Map<string, Binding>;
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
const PARAMETER: Origin = Object.freeze({ isParameter: true });

/** Records every declaration in its scope, and ties each reference to its declaration. */
export function findReferences(program: Program): References {
  const identifiers: Path[] = [];
  const members: Path[] = [];
  const patterns: Path[] = [];
  const strings: string[] = [];
  const scopes = new Map<Node, Scope>();
  const declared = new Set<Node>();

  function declare(pattern: Node | null | undefined, scope: Scope, origin = ELSEWHERE): void {
    switch (pattern?.type) {
      case "Identifier":
        declared.add(pattern);
        return void scope.bindings.set(pattern.name, {
          ...origin,
          id: pattern,
          references: [],
          isDeclaredTwice: scope.bindings.has(pattern.name),
        });
      case "ObjectPattern":
        return pattern.properties.forEach((entry) => {
          if (entry.type === "RestElement") return declare(entry, scope);
          declare(entry.value, scope, partOf(origin, staticName(entry.key, entry.computed)));
        });
      case "ArrayPattern":
        return pattern.elements.forEach((element, index) => {
          declare(element, scope, partOf(origin, `${index}`));
        });
      case "AssignmentPattern":
        return declare(pattern.left, scope, origin);
      case "RestElement":
        return declare(pattern.argument, scope);
      case "TSParameterProperty":
        return declare(pattern.parameter, scope, origin);
    }
  }

  function declareFor(node: Node, outer: Scope, inner: Scope): void {
    if (isFunction(node)) node.params.forEach((parameter) => declare(parameter, inner, PARAMETER));
    switch (node.type) {
      case "FunctionDeclaration":
        return declare(node.id, outer, { declaration: { node, scope: outer } });
      case "ClassDeclaration":
        return node.declare ? undefined : declare(node.id, outer);
      case "TSEnumDeclaration":
      case "TSModuleDeclaration": {
        if (node.id.type !== "Identifier" || !hasValues(node)) return;
        const earlier = outer.bindings.get(node.id.name);
        // A function or a class that a namespace is merged with stays what it is.
        if (earlier && !earlier.declarations) return;
        return declare(node.id, outer, { declarations: [...(earlier?.declarations ?? []), node] });
      }
      case "FunctionExpression":
      case "ClassExpression":
        return declare(node.id, inner);
      case "CatchClause":
        return declare(node.param, inner);
      case "VariableDeclaration": {
        let holder = outer;
        while (node.kind === "var" && !holder.holdsVars) holder = holder.parent!;
        // `declare const` only types a global.
        return node.declare
          ? undefined
          : node.declarations.forEach(({ id, init }) => {
              declare(id, holder, init ? { init: { node: init, scope: outer } } : ELSEWHERE);
            });
      }
      case "ImportDeclaration":
        return node.specifiers.forEach((specifier) => {
          const property =
            specifier.type === "ImportSpecifier"
              ? staticName(specifier.imported, false)
              : specifier.type === "ImportDefaultSpecifier"
                ? "default"
                : undefined;
          declare(specifier.local, outer, {
            module: node.source.value,
            property,
            isNamespace: !property,
          });
        });
      case "TSImportEqualsDeclaration": {
        const from = node.moduleReference;
        return from.type === "TSExternalModuleReference"
          ? declare(node.id, outer, { module: from.expression.value })
          : declare(node.id, outer, { init: { node: from, scope: outer } });
      }
    }
  }

  const top: Scope = { parent: undefined, holdsVars: true, bindings: new Map() };
  walk<Path>({ node: program, key: "", parent: undefined, scope: top }, (path, add) => {
    const { node, scope: outer } = path;
    if (node.type === "Identifier") {
      if (!declared.has(node) && isRead(path)) identifiers.push(path);
    } else if (isMember(node)) members.push(path);
    else if (node.type === "ObjectPattern") patterns.push(path);
    else if (node.type === "StringLiteral") strings.push(node.value);
    else if (node.type === "TemplateElement") strings.push(node.value.cooked ?? "");
    const holdsVars = isFunction(node) || VAR_HOLDERS.test(node.type);
    const opensScope = holdsVars || BLOCKS.test(node.type);
    const inner: Scope =
      opensScope && node !== program ? { parent: outer, holdsVars, bindings: new Map() } : outer;
    declareFor(node, outer, inner);
    if (node.type === "TSModuleBlock") scopes.set(node, inner);
    else if (node.type === "ReturnStatement" && node.argument) scopes.set(node.argument, inner);
    else if (node.type === "ArrowFunctionExpression") scopes.set(node.body, inner);
    eachChild(node, (child, key) => {
      const isOutside = key === "key" || key === "decorators" || key === "discriminant";
      add({ node: child, key, parent: path, scope: isOutside ? outer : inner });
    });
  });

  const globals = new Map<string, Path[]>();
  for (const path of identifiers) {
    const { name } = path.node as Identifier;
    const references = bindingOf(name, path.scope)?.references ?? globals.get(name);
    if (references) references.push(path);
    else globals.set(name, [path]);
  }
  return { top, identifiers, members, patterns, strings, scopes, globals };
}

/** Where a part of a pattern gets its value. */
function partOf(origin: Origin, key: string | undefined): Origin {
  if (!origin.init) return origin;
  if (!key) return ELSEWHERE;
  return origin.property
    ? { ...origin, deeper: [...(origin.deeper ?? []), key] }
    : { ...origin, property: key };
}

/** A namespace of types is gone at run time, and may share its name with a constant. */
function hasValues(node: Node): boolean {
  if (node.type === "ExportNamedDeclaration")
    return !!node.declaration && hasValues(node.declaration);
  if (node.type === "TSModuleBlock") return node.body.some(hasValues);
  if (node.type === "TSModuleDeclaration")
    return node.kind !== "global" && !!node.body && hasValues(node.body);
  return node.type !== "TSInterfaceDeclaration" && node.type !== "TSTypeAliasDeclaration";
}

function isRead({ key, parent }: Path): boolean {
  const holder = parent!.node;
  if (key === "property" || key === "key") return "computed" in holder && !!holder.computed;
  return key !== "label" && key !== "id" && !/Specifier$|^TSQualifiedName$/.test(holder.type);
}

export function bindingOf(name: string, scope: Scope | undefined): Binding | undefined {
  while (scope && !scope.bindings.has(name)) scope = scope.parent;
  return scope?.bindings.get(name);
}

/** The expression or the function that a name stands for, if nothing ever gives it another value. */
export function constantOf(binding: Binding): Node | undefined {
  const { init, declaration, property, isDeclaredTwice, references } = binding;
  const source = property || isDeclaredTwice ? undefined : (init ?? declaration);
  if (source && !constants.has(binding)) constants.set(binding, !references.some(isWritten));
  return source && constants.get(binding) ? unwrap(source.node) : undefined;
}

const constants = new WeakMap<Binding, boolean>();

/** Climbs out of parentheses, casts, and the `(0, name)` that compilers write. */
export function outermost(path: Path): Path {
  for (; ; path = path.parent!) {
    const { node } = path.parent!;
    const isIndirection =
      node.type === "SequenceExpression" &&
      node.expressions.length === 2 &&
      node.expressions[0].type === "NumericLiteral";
    if (!isWrapper(node) && !isIndirection) return path;
  }
}

/** Whether the reference is assigned to, counted up or down, or deleted. */
export function isWritten(reference: Path): boolean {
  const { key, parent } = outermost(reference);
  const holder = parent!.node;
  if (key === "left") return /^(Assignment|For(In|Of))/.test(holder.type);
  if (key === "value") return parent!.parent?.node.type === "ObjectPattern";
  if (holder.type === "UnaryExpression") return holder.operator === "delete";
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(holder.type);
}

/** The call or the tagged template that uses the reference as its function. */
export function callerOf(reference: Path): Node | undefined {
  let path = reference;
  while (isWrapper(path.parent!.node)) path = path.parent!;
  const { key, parent } = path;
  const isCalled = key === "tag" || (key === "callee" && parent!.node.type !== "NewExpression");
  return isCalled ? parent!.node : undefined;
}
