import type { ObjectMember } from "@babel/types";
import { isCall, isMember, nameOf, staticName, unwrap, type Node } from "../1-parse/ast.js";
import { bindingOf, type Scope } from "../1-parse/scopes.js";
import { nameIn, PACKAGE } from "./imports.js";
import { unknown } from "./unknown.js";
import type { Literal, Name, Unknown, Value, Module } from "./value.js";

export interface Methods {
  readonly names: readonly Name[];
  /** The object as it is written, whatever has become of it since. */
  readonly object: Literal | undefined;
  /** That one, and those that are spread into it. */
  readonly literals: readonly Literal[];
  /** Those that a function makes anew for this refinement. */
  readonly fresh: ReadonlySet<Node>;
  /** Why there may be other names. */
  readonly gap: Unknown | undefined;
}

type Evaluate = (node: Node, scope: Scope, module: Module) => Value;

/** The runtime is given names as words, and makes variables of them. */
const WORD = /^[\p{ID_Continue}$]+$/u;

/** The names in the methods object of `refinement(target, methods)`. */
export function methodsOf(
  target: Node,
  methods: Node,
  scope: Scope,
  module: Module,
  evaluate: Evaluate,
): Methods {
  const reach = reachOfTarget(unwrap(target), scope);
  const names = new Map<string, Name>();
  const literals: Literal[] = [];
  const open = new Set<Literal>();
  const fresh = new Set<Node>();
  let gap: Unknown | undefined;

  function add(node: Node, scope: Scope, module: Module, isSpread: boolean): void {
    const value = evaluate(node, scope, module);
    if (value.kind === "unknown") gap ??= value;
    else if (value.kind !== "object")
      gap ??= unknown("the methods are no object literal", module, node);
    const literal = value.kind === "unknown" ? value.literal : value;
    if (literal?.kind !== "object" || open.has(literal)) return;
    // Another package's next release may have more.
    if (isSpread && literal.module.isForeign !== module.isForeign)
      gap ??= unknown("another package's methods are spread here", module, node);

    literals.push(literal);
    if (isCall(unwrap(node)) && literal.scope.parent) fresh.add(literal.node);
    open.add(literal);
    for (const member of literal.node.properties) {
      if (member.type === "SpreadElement")
        add(member.argument, literal.scope, literal.module, true);
      else {
        const name = nameFor(member, reach);
        if (name && !(name.isAccessor && isSpread)) names.set(name.name, name);
        else gap ??= unknown(whyNoName(member, !!name), literal.module, member.key);
      }
    }
    open.delete(literal);
  }
  add(methods, scope, module, false);
  return { names: [...names.values()], object: literals[0], literals, fresh, gap };
}

export function nameFor(member: ObjectMember, reach: Reach): Name | undefined {
  const name = staticName(member.key, member.computed);
  const isAccessor = member.type === "ObjectMethod" && member.kind !== "method";
  // `__proto__: …` makes no member.
  return name && WORD.test(name) && name !== "__proto__"
    ? { name, isAccessor, member, ...reach }
    : undefined;
}

function whyNoName({ key, computed }: ObjectMember, isSpreadAccessor: boolean): string {
  if (isSpreadAccessor) return "a spread runs this getter, and copies only its result";
  const name = staticName(key, computed);
  return name === undefined ? "a key is computed" : `the key "${name}" cannot follow a dot`;
}

type Reach = Pick<Name, "namespaces" | "builtIn">;

/** A namespace inherits from nothing, so of the built-in classes only `Object` reaches it. */
export function reachOfTarget(target: Node, scope: Scope): Reach {
  if (isCall(target) && nameIn(PACKAGE, target.callee, scope) === "statics")
    return { namespaces: "none" };
  if (isMember(target) && nameOf(target) === "prototype") target = unwrap(target.object);
  if (target.type !== "Identifier" || bindingOf(target.name, scope)) return { namespaces: "any" };
  return { namespaces: target.name === "Object" ? "lacking" : "none", builtIn: target.name };
}
