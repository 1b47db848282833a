// The one walk over a whole tree. Later steps read the lists that it makes.
import type { Function as FunctionNode, Identifier, Program } from "@babel/types";
import { eachChild, staticName, type Node } from "./ast.js";
import {
  bindingOf,
  type Binding,
  type Origin,
  type Path,
  type References,
  type Scope,
} from "./scopes.js";

const ELSEWHERE: Origin = Object.freeze({});
const PARAMETER: Origin = Object.freeze({ isParameter: true });

/** Most blocks declare nothing, and share this. */
const NO_BINDINGS: ReadonlyMap<string, Binding> = new Map();

/** Records every declaration in its scope, and ties each reference to its declaration. */
export function findReferences(program: Program): References {
  return new Survey(program).references();
}

class Survey {
  private readonly top = scopeIn(undefined, true);
  private readonly identifiers: Path[] = [];
  private readonly members: Path[] = [];
  private readonly patterns: Path[] = [];
  private readonly rarities: Path[] = [];
  private readonly activations: Node[] = [];
  private readonly initialised: Binding[] = [];
  private readonly strings: string[] = [];
  private readonly scopes = new Map<Node, Scope>();
  /** The identifiers that declare a name, where their key does not show it. */
  private readonly declared = new Set<Node>();

  /** Has a stack of its own, so that depth is no limit. */
  constructor(program: Program) {
    let parent: Path = { node: program, key: "", parent: undefined, scope: this.top };
    let inner = this.top;
    const pending = [parent];
    const add = (node: Node, key: string): void => {
      // One with decorators is a parameter, and is entered only for their sake.
      if (node.type === "Identifier" && !this.isRead(node, key, parent.node) && !node.decorators)
        return;
      const isOutside = key === "key" || key === "decorators" || key === "discriminant";
      pending.push({ node, key, parent, scope: isOutside ? parent.scope : inner });
    };
    while (pending.length > 0) {
      parent = pending.pop()!;
      const { node } = parent;
      if (node.type === "Identifier" && !node.decorators) this.identifiers.push(parent);
      else {
        inner = this.enter(parent);
        eachChild(node, add);
      }
    }
  }

  references(): References {
    const {
      top,
      identifiers,
      members,
      patterns,
      rarities,
      activations,
      initialised,
      strings,
      scopes,
    } = this;
    const globals = new Map<string, Path[]>();
    for (const path of identifiers) {
      const { name } = path.node as Identifier;
      const references = bindingOf(name, path.scope)?.references ?? globals.get(name);
      if (references) references.push(path);
      else globals.set(name, [path]);
    }
    return {
      top,
      identifiers,
      members,
      patterns,
      rarities,
      activations,
      initialised,
      strings,
      scopes,
      globals,
    };
  }

  /** Records the node and what it declares. Returns the scope of its children. */
  private enter(path: Path): Scope {
    const { node, scope } = path;
    switch (node.type) {
      case "MemberExpression":
      case "OptionalMemberExpression":
        this.members.push(path);
        break;
      case "StringLiteral":
        this.strings.push(node.value);
        break;
      case "TemplateElement":
        this.strings.push(node.value.cooked ?? "");
        break;
      case "ObjectPattern":
        this.patterns.push(path);
        break;
      case "ArrayPattern":
      case "Decorator":
      case "JSXMemberExpression":
        this.rarities.push(path);
        break;
      case "ReturnStatement":
        if (node.argument) this.scopes.set(node.argument, scope);
        break;
      case "BlockStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "SwitchStatement":
        return scopeIn(scope, false);
      case "CatchClause":
      case "ClassExpression": {
        const inner = scopeIn(scope, false);
        this.declare(node.type === "CatchClause" ? node.param : node.id, inner);
        return inner;
      }
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
      case "ObjectMethod":
      case "ClassMethod":
      case "ClassPrivateMethod":
        return this.enterFunction(node, scope);
      case "StaticBlock":
      case "TSModuleBlock": {
        const inner = scopeIn(scope, true);
        this.activations.push(node);
        if (node.type === "TSModuleBlock") this.scopes.set(node, inner);
        return inner;
      }
      case "VariableDeclaration":
      case "ImportDeclaration":
      case "ClassDeclaration":
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
      case "TSImportEqualsDeclaration":
        this.declareFor(node, scope);
    }
    return scope;
  }

  private enterFunction(node: FunctionNode, outer: Scope): Scope {
    const inner = scopeIn(outer, true);
    this.activations.push(node);
    for (const parameter of node.params) {
      if (parameter.type === "Identifier") this.bind(parameter, inner, PARAMETER);
      else this.declare(parameter, inner, PARAMETER);
    }
    if (node.type === "ArrowFunctionExpression") this.scopes.set(node.body, inner);
    else if (node.type === "FunctionExpression" && node.id) this.bind(node.id, inner, ELSEWHERE);
    else if (node.type === "FunctionDeclaration" && node.id)
      this.bind(node.id, outer, { declaration: { node, scope: outer } });
    return inner;
  }

  private declareFor(node: Node, scope: Scope): void {
    switch (node.type) {
      case "VariableDeclaration": {
        // `declare const` only types a global.
        if (node.declare) return;
        let holder = scope;
        while (node.kind === "var" && !holder.holdsVars) holder = holder.parent!;
        for (const { id, init } of node.declarations) {
          const origin = init ? { init: { node: init, scope } } : ELSEWHERE;
          if (id.type === "Identifier") this.bind(id, holder, origin);
          else this.declare(id, holder, origin);
        }
        return;
      }
      case "ImportDeclaration":
        return node.specifiers.forEach((specifier) => {
          const property =
            specifier.type === "ImportSpecifier"
              ? staticName(specifier.imported, false)
              : specifier.type === "ImportDefaultSpecifier"
                ? "default"
                : undefined;
          this.bind(specifier.local, scope, {
            module: node.source.value,
            property,
            isNamespace: !property,
          });
        });
      case "ClassDeclaration":
        return node.declare ? undefined : this.declare(node.id, scope);
      case "TSEnumDeclaration":
      case "TSModuleDeclaration": {
        if (node.id.type !== "Identifier" || !hasValues(node)) return;
        const earlier = scope.bindings.get(node.id.name);
        // A function or a class that a namespace is merged with stays what it is.
        if (earlier && !earlier.declarations) return;
        return this.bind(node.id, scope, {
          declarations: [...(earlier?.declarations ?? []), node],
        });
      }
      case "TSImportEqualsDeclaration": {
        const from = node.moduleReference;
        return from.type === "TSExternalModuleReference"
          ? this.bind(node.id, scope, { module: from.expression.value })
          : this.bind(node.id, scope, { init: { node: from, scope } });
      }
    }
  }

  private declare(pattern: Node | null | undefined, scope: Scope, origin = ELSEWHERE): void {
    switch (pattern?.type) {
      case "Identifier":
        this.declared.add(pattern);
        return this.bind(pattern, scope, origin);
      case "ObjectPattern":
        return pattern.properties.forEach((entry) => {
          if (entry.type === "RestElement") return this.declare(entry, scope);
          this.declare(entry.value, scope, partOf(origin, staticName(entry.key, entry.computed)));
        });
      case "ArrayPattern":
        return pattern.elements.forEach((element, index) => {
          this.declare(element, scope, partOf(origin, `${index}`));
        });
      case "AssignmentPattern":
        return this.declare(pattern.left, scope, origin);
      case "RestElement":
        return this.declare(pattern.argument, scope);
      case "TSParameterProperty":
        return this.declare(pattern.parameter, scope, origin);
    }
  }

  private bind(id: Identifier, scope: Scope, origin: Origin): void {
    // Field by field, so that all bindings have one shape. A spread is several times slower.
    const binding: Binding = {
      id,
      references: [],
      isDeclaredTwice: scope.bindings.has(id.name),
      module: origin.module,
      init: origin.init,
      property: origin.property,
      deeper: origin.deeper,
      declaration: origin.declaration,
      declarations: origin.declarations,
      isNamespace: origin.isNamespace,
      isParameter: origin.isParameter,
    };
    if (scope.bindings === NO_BINDINGS) scope.bindings = new Map();
    (scope.bindings as Map<string, Binding>).set(id.name, binding);
    if (binding.module || binding.init) this.initialised.push(binding);
  }

  private isRead(identifier: Identifier, key: string, holder: Node): boolean {
    switch (key) {
      case "property":
      case "key":
        return "computed" in holder && !!holder.computed;
      case "id":
      case "params":
      case "label":
      case "local":
      case "imported":
      case "exported":
        return false;
      default:
        return !this.declared.has(identifier) && holder.type !== "TSQualifiedName";
    }
  }
}

function scopeIn(parent: Scope | undefined, holdsVars: boolean): Scope {
  return { parent, holdsVars, bindings: NO_BINDINGS };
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
