import {
  calleeName,
  isCall,
  isFunction,
  isMember,
  nameOf,
  staticName,
  unspread,
  unwrap,
  type Call,
  type Member,
  type Node,
} from "../1-parse/ast.js";
import { bindingOf, isWritten, type Binding, type Scope } from "../1-parse/scopes.js";
import { UNDECLARED } from "../warnings.js";
import { unlessChanged, usesOfMember } from "./changes.js";
import { exportsOf, isExports, propertiesOf } from "./exports.js";
import { ExportFinder } from "./find-export.js";
import { argumentsOfRefinement, unwrapGenerated } from "./generated.js";
import { importOf, type Import } from "./imports.js";
import { listOf, type Element } from "./lists.js";
import { methodsOf, type Methods } from "./methods.js";
import type { Modules } from "./modules.js";
import { branchesOf, hasOneResult, resultsOf } from "./results.js";
import { causedBy, unknown } from "./unknown.js";
import {
  isAbsent,
  isRefinements,
  namesOf,
  type Callable,
  type Declared,
  type Literal,
  type Refinements,
  type Unknown,
  type Value,
  type Module,
} from "./value.js";

interface CallSite {
  readonly node: Call;
  readonly scope: Scope;
  readonly module: Module;
}

/** Works out what expressions are, across modules, without running any. */
export class Evaluator {
  private readonly known = new Map<Module, Map<unknown, Value | undefined>>();
  private readonly calls = new Map<Node, CallSite[]>();
  private readonly finder: ExportFinder;

  /** `recall` may know an export already, from the analysis of another file. */
  constructor(
    readonly modules: Modules,
    private readonly recall?: (module: Module, name: string) => Value | undefined,
  ) {
    this.finder = new ExportFinder(modules, this);
  }

  valueOf(wrapped: Node, scope: Scope, module: Module): Value {
    const node = unwrap(wrapped);
    return this.once(module, node, () => {
      const inner = unwrapGenerated(node, scope);
      if (inner) return this.valueOf(inner, scope, module);
      if (isMember(node)) return this.ofMember(node, scope, module);
      if (node.type === "Identifier") {
        const binding = bindingOf(node.name, scope);
        return binding
          ? this.ofBinding(binding, module)
          : unknown(`${node.name} ${UNDECLARED}`, module, node);
      }
      const imported = importOf(node, scope);
      if (imported && node.type !== "SequenceExpression") return this.ofImport(imported, module);
      if (isCall(node)) return this.ofCall(node, scope, module);
      if (isFunction(node) && !("kind" in node && node.kind !== "method"))
        return { kind: "function", node, module };
      switch (node.type) {
        case "ArrayExpression":
          if (node.elements.includes(null)) break;
          return listOf(this.elementsOf(node.elements as Node[], scope, module), node, module);
        case "ObjectExpression":
          return { kind: "object", node, scope, module };
        case "SequenceExpression":
          return this.valueOf(node.expressions.at(-1)!, scope, module);
        case "TSQualifiedName":
          return this.memberOf(this.valueOf(node.left, scope, module), node.right.name, module);
        case "AssignmentExpression":
          if (node.operator === "=") return this.valueOf(node.right, scope, module);
      }
      const branches = branchesOf(node).map((one) => this.refinementsOf(one, scope, module));
      const names = branches.flatMap(namesOf);
      return { ...unknown("the value is decided at run time", module, node), names };
    });
  }

  /** The same, for what is given to `using` or stands in a list. */
  refinementsOf(node: Node, scope: Scope, module: Module): Refinements | Unknown {
    const value = this.wholeOf(this.valueOf(node, scope, module));
    return isRefinements(value) || value.kind === "unknown"
      ? value
      : unknown("it is neither a refinement nor a list of them", module, node);
  }

  /** The methods of `refinement(target, methods)`. */
  methodsOf(target: Node, methods: Node, scope: Scope, module: Module): Methods {
    return methodsOf(target, methods, scope, module, (...at) => this.wholeOf(this.valueOf(...at)));
  }

  /** The calls of this function that have been followed so far. */
  callsOf(callable: Node): readonly CallSite[] {
    return this.calls.get(callable) ?? [];
  }

  exportOf(module: Module, name: string): Value {
    return this.once(
      module,
      name,
      () =>
        this.recall?.(module, name) ?? this.finder.find({ kind: "module", module }, name, module),
    );
  }

  /** Whether a module is sure to export the name, whatever its value. */
  exports(specifier: string, name: string, importer: Module, seen = new Set<Module>()): boolean {
    const module = this.modules.import(specifier, importer);
    if (!module || seen.has(module)) return false;
    const { named, stars } = exportsOf(module.parsed);
    return (
      named.has(name) || stars.some((star) => this.exports(star, name, module, seen.add(module)))
    );
  }

  /** `module` is the one that asks. */
  memberOf(value: Value, name: string, module: Module): Value {
    switch (value.kind) {
      case "unknown":
        return causedBy(value);
      case "module":
        return this.exportOf(value.module, name);
      case "package":
        return this.finder.find(value, name, module);
      case "object":
        return this.propertyOf(value, name);
      case "declared":
        return this.declaredIn(value, name);
      default: {
        const item = value.kind === "list" && value.spreads.size === 0 && value.items[Number(name)];
        return item || unknown(`the member ${name} is decided at run time`, module);
      }
    }
  }

  private once(module: Module, key: Node | Binding | string, find: () => Value): Value {
    const results = this.known.get(module) ?? new Map<unknown, Value | undefined>();
    this.known.set(module, results);
    // An entry is `undefined` while it is being worked out, so that a circle ends.
    if (!results.has(key)) results.set(key, undefined).set(key, find());
    return results.get(key) ?? unknown("it is defined by itself, in a circle", module);
  }

  private ofBinding(binding: Binding, module: Module): Value {
    return this.once(module, binding, () => {
      const { id, property, deeper = [], references, declarations } = binding;
      if (declarations) return { kind: "declared", declarations, module };
      if (binding.isDeclaredTwice) return unknown(`${id.name} is declared twice`, module, id);
      const write = references.find(isWritten);
      if (write) return unknown(`${id.name} is assigned another value`, module, write.node);

      let value: Value;
      const source = binding.init ?? binding.declaration;
      if (source) value = this.valueOf(source.node, source.scope, module);
      else if (binding.module !== undefined)
        value = this.finder.namespaceOf(binding.module, module);
      else {
        const kind = binding.isParameter ? "a parameter" : "no constant with a written value";
        return unknown(`${id.name} is ${kind}`, module, id);
      }
      for (const name of property ? [property, ...deeper] : [])
        value = this.memberOf(value, name, module);
      return unlessChanged(value, references, module);
    });
  }

  private ofMember(node: Member, scope: Scope, module: Module): Value {
    const name = nameOf(node);
    const object = unwrap(node.object);
    if (name === undefined) return unknown("a key is computed", module, node.property);
    if (isExports(object)) return this.exportOf(module, name);
    const value = this.memberOf(this.valueOf(object, scope, module), name, module);
    const holder = object.type === "Identifier" ? bindingOf(object.name, scope) : undefined;
    return holder ? unlessChanged(value, usesOfMember(holder.references, name), module) : value;
  }

  /** The last that is written wins, and a spread or a computed key may be that one. */
  private propertyOf({ node, scope, module }: Literal, name: string): Value {
    for (const [key, written] of propertiesOf(node).reverse()) {
      if (key === name) return this.valueOf(written, scope, module);
      if (key !== undefined) continue;
      if (written.type !== "SpreadElement") return unknown("a key is computed", module, written);
      const value = this.memberOf(this.valueOf(written.argument, scope, module), name, module);
      if (!isAbsent(value)) return value;
    }
    return { ...unknown(`the object has no member ${name}`, module, node), isAbsent: true };
  }

  private declaredIn({ declarations, module }: Declared, name: string): Value {
    for (const node of declarations) {
      if (node.type === "TSEnumDeclaration") {
        if (node.members.some(({ id }) => staticName(id, false) === name))
          return unknown(`${name} is a member of an enum`, module, node);
      } else {
        const binding = module.parsed.scopes.get(node.body!)?.bindings.get(name);
        if (binding) return this.ofBinding(binding, module);
      }
    }
    return { ...unknown(`there is no member ${name}`, module, declarations[0]), isAbsent: true };
  }

  private ofImport({ specifier, name }: Import, importer: Module): Value {
    const namespace = this.finder.namespaceOf(specifier, importer);
    return name === undefined ? namespace : this.memberOf(namespace, name, importer);
  }

  /** What `require` gives, where that is no namespace. */
  private wholeOf(value: Value): Value {
    for (const seen = new Set<Module>(); value.kind === "module" && !seen.has(value.module);) {
      seen.add(value.module);
      value = this.finder.wholeOf(value.module) ?? value;
    }
    return value;
  }

  private ofCall(call: Call, scope: Scope, module: Module): Value {
    const [name, callee] = [calleeName(call), unwrap(call.callee)];
    if (name === "freeze" && call.arguments.length === 1)
      return this.valueOf(call.arguments[0], scope, module);
    if (name === "concat" && isMember(callee)) {
      const parts = this.elementsOf([callee.object, ...call.arguments], scope, module);
      const flat = parts.map(({ value }) => ({ value, isSpread: value.kind === "list" }));
      if (!parts.some(({ isSpread }) => isSpread)) return listOf(flat, call, module);
    }
    const [target, methods] = argumentsOfRefinement(call, scope) ?? [];
    if (!methods) {
      const called = this.valueOf(callee, scope, module);
      const result = unknown("the value is the result of a call", module, call);
      if (called.kind !== "function") return result;
      const site = { node: call, scope, module };
      if (!this.calls.get(called.node)?.push(site)) this.calls.set(called.node, [site]);
      return this.resultOf(called, result);
    }

    const { names, object, literals, gap } = this.methodsOf(target, methods, scope, module);
    if (gap) return { ...causedBy(gap), names };
    const isInline = unwrap(methods) === object!.node && literals.length === 1;
    const made = { module, target, methods: object!, isNested: scope !== module.parsed.top };
    return { kind: "refinement", names, literals, isInline, ...made };
  }

  /** What the function returns whatever its arguments, or else `doubt` with the names that it may give. */
  private resultOf({ node, module }: Callable, doubt: Unknown): Value {
    if (node.async || node.generator) return doubt;
    const results = resultsOf(node.body).map(
      (one) => [one, module.parsed.scopes.get(one)!, module] as const,
    );
    const value = hasOneResult(node.body) ? this.valueOf(...results[0]) : doubt;
    if (value.kind !== "unknown") return value;
    // What is in the way inside another package's function is of no use to the reader.
    const cause = module.isForeign ? doubt : causedBy(value);
    return { ...cause, names: results.flatMap((at) => namesOf(this.refinementsOf(...at))) };
  }

  private elementsOf(nodes: readonly Node[], scope: Scope, module: Module): Element[] {
    return nodes.map((node) => ({
      value: this.refinementsOf(unspread(node), scope, module),
      isSpread: node.type === "SpreadElement",
    }));
  }
}
