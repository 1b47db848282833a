import type { ArrayExpression } from "@babel/types";
import {
  calleeName,
  isCall,
  isMember,
  nameOf,
  unwrap,
  type Call,
  type Member,
  type Node,
} from "../1-parse/ast.js";
import {
  bindingOf,
  isWritten,
  outermost,
  type Binding,
  type Path,
  type Scope,
} from "../1-parse/scopes.js";
import { mayChange } from "./changes.js";
import { exportsOf, isExports, propertiesOf, returnedBy } from "./exports.js";
import { featuresIn, isFeatureModule } from "./features.js";
import { importOf, nameIn, PACKAGE, RUNTIME, type Import } from "./imports.js";
import { methodsOf } from "./methods.js";
import type { Module, Modules } from "./modules.js";
import { isRefinements, type Refinements, type Value } from "./value.js";

type Result = Value | undefined;

/** Works out what expressions are, across modules, without running any. */
export class Evaluator {
  private readonly known = new Map<Module, Map<unknown, Result>>();

  constructor(private readonly modules: Modules) {}

  valueOf(wrapped: Node, scope: Scope, module: Module): Result {
    const node = unwrap(wrapped);
    return this.once(module, node, () => {
      if (isMember(node)) return this.ofMember(node, scope, module);
      if (node.type === "Identifier") return this.ofBinding(bindingOf(node.name, scope), module);
      const imported = importOf(node, scope);
      if (imported && node.type !== "SequenceExpression") return this.ofImport(imported, module);
      if (isCall(node)) return this.ofCall(node, scope, module);
      switch (node.type) {
        case "ArrayExpression":
          return this.ofArray(node, scope, module);
        case "ObjectExpression":
          return { kind: "object", node, scope, module };
        case "SequenceExpression":
          return this.valueOf(node.expressions.at(-1)!, scope, module);
        case "AssignmentExpression":
          return node.operator === "=" ? this.valueOf(node.right, scope, module) : undefined;
      }
    });
  }

  /** `undefined` while it is being worked out, so that a cycle ends. */
  private once(module: Module, key: unknown, find: () => Result): Result {
    const results = this.known.get(module) ?? new Map<unknown, Result>();
    this.known.set(module, results);
    if (!results.has(key)) results.set(key, undefined).set(key, find());
    return results.get(key);
  }

  private ofBinding(binding: Binding | undefined, module: Module): Result {
    if (!binding || binding.isDeclaredTwice) return undefined;
    return this.once(module, binding, () => {
      const { init, property, references } = binding;
      if (references.some(isWritten)) return undefined;
      const source = init
        ? this.valueOf(init.node, init.scope, module)
        : binding.module === undefined
          ? undefined
          : this.ofImport({ specifier: binding.module }, module);
      return unlessChanged(property ? this.memberOf(source, property) : source, references);
    });
  }

  private ofMember(node: Member, scope: Scope, module: Module): Result {
    const name = nameOf(node);
    const object = unwrap(node.object);
    if (name === undefined) return undefined;
    if (isExports(object)) return this.exportOf(module, name);
    // What this compiler makes of `refinement(…)`.
    if (name === "refinement" && object.type !== "Identifier") {
      const last = object.type === "SequenceExpression" ? object.expressions.at(-1)! : object;
      const call = last.type === "AssignmentExpression" ? last.right : last;
      const isOwn = isCall(call) && nameIn(RUNTIME, call.callee, scope) === "own";
      if (isOwn && call.arguments[2]) return this.valueOf(call.arguments[2], scope, module);
    }
    const value = this.memberOf(this.valueOf(object, scope, module), name);
    const holder = object.type === "Identifier" ? bindingOf(object.name, scope) : undefined;
    return unlessChanged(value, usesOfMember(holder?.references ?? [], name));
  }

  private memberOf(value: Result, name: string): Result {
    if (value?.kind === "module") return this.exportOf(value.module, name);
    if (value?.kind === "package")
      return name === "default" ? value : featuresIn(value.specifier, name);
    if (value?.kind !== "object") return undefined;
    // A spread or a computed key after it could replace it.
    const [key, node] =
      propertiesOf(value.node)
        .reverse()
        .find(([key]) => (key ?? name) === name) ?? [];
    return key === undefined ? undefined : this.valueOf(node!, value.scope, value.module);
  }

  private ofImport({ specifier, name }: Import, importer: Module): Result {
    let namespace: Result;
    if (isFeatureModule(specifier)) namespace = { kind: "package", specifier };
    else if (specifier.split("/")[0] !== PACKAGE) {
      const module = this.modules.import(specifier, importer);
      namespace = module && { kind: "module", module };
    }
    return name === undefined ? namespace : this.memberOf(namespace, name);
  }

  /** What `require` gives, where that is a refinement and no namespace. */
  refinementsOf(node: Node, scope: Scope, module: Module): Refinements | undefined {
    const value = this.valueOf(node, scope, module);
    const whole = value?.kind === "module" ? this.wholeOf(value.module) : value;
    return isRefinements(whole) ? whole : undefined;
  }

  private wholeOf(module: Module): Result {
    const { whole } = exportsOf(module.parsed);
    return whole && this.valueOf(whole, module.parsed.top, module);
  }

  exportOf(module: Module, name: string): Result {
    return this.once(module, name, () => {
      const { parsed } = module;
      const { named, stars } = exportsOf(parsed);
      const source = named.get(name);
      if (source === null) return undefined;
      if (source && "specifier" in source) return this.ofImport(source, module);
      if (source) {
        const uses = usesOfMember(parsed.globals.get("exports") ?? [], name);
        const later = uses.filter((use) => !isWritten(use) || use.scope !== parsed.top);
        return later.some(isWritten)
          ? undefined
          : unlessChanged(this.valueOf(source, parsed.top, module), later);
      }
      if (name === "default") return this.wholeOf(module) ?? { kind: "module", module };
      for (const specifier of stars) {
        const value = this.ofImport({ specifier, name }, module);
        if (value) return value;
      }
      return this.memberOf(this.wholeOf(module), name);
    });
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

  private ofCall(call: Call, scope: Scope, module: Module): Result {
    const { callee } = call;
    let args: readonly Node[] = call.arguments;
    if (calleeName(call) === "freeze" && args.length === 1)
      return this.valueOf(args[0], scope, module);
    // Version 0.1 wrote `((…) => literal(…)(refinement, target, methods))()`.
    const returned = args.length === 0 && returnedBy(callee);
    if (returned)
      return isReleasedLiteral(returned, scope) ? this.valueOf(returned, scope, module) : undefined;
    if (isReleasedLiteral(call, scope)) args = args.slice(1);
    else if (nameIn(PACKAGE, callee, scope) !== "refinement") return undefined;

    const [target, methods] = args;
    const object = methods && this.valueOf(methods, scope, module);
    if (object?.kind !== "object") return undefined;
    const { names, isComplete } = methodsOf(object, target, scope, (...at) => this.valueOf(...at));
    const isInline = unwrap(methods) === object.node;
    return isComplete
      ? { kind: "refinement", names, module, target, methods: object, isInline }
      : undefined;
  }

  private ofArray({ elements }: ArrayExpression, scope: Scope, module: Module): Result {
    const items: Refinements[] = [];
    const spreads: Refinements[] = [];
    for (const element of elements) {
      const isSpread = element?.type === "SpreadElement";
      const value =
        element && this.refinementsOf(isSpread ? element.argument : element, scope, module);
      if (!value) return undefined;
      if (!isSpread) items.push(value);
      else if (value.kind !== "list") return undefined;
      else {
        const staysWhole = value.module.isForeign && !module.isForeign;
        const spread = staysWhole ? value : value.spread;
        items.push(...(staysWhole ? [value] : value.items));
        if (spread) spreads.push(spread);
      }
    }
    // An empty list is there to be filled, and two spreads of any length cannot be told apart.
    if (items.length === 0 || spreads.length > 1) return undefined;
    return { kind: "list", items, spread: spreads[0], module };
  }
}

function isReleasedLiteral(node: Node, scope: Scope): boolean {
  return (
    isCall(node) && isCall(node.callee) && nameIn(RUNTIME, node.callee.callee, scope) === "literal"
  );
}

/** A refinement is frozen. A list or an object is what it was made as only if nothing changes it. */
function unlessChanged(value: Result, references: readonly Path[]): Result {
  const canChange = value?.kind === "list" || value?.kind === "object";
  return canChange && mayChange(references) ? undefined : value;
}

/** `holder.name`, among the references to `holder`. */
function usesOfMember(references: readonly Path[], name: string): Path[] {
  return references
    .map((reference) => outermost(reference).parent!)
    .filter(({ node }) => isMember(node) && nameOf(node) === name);
}
