import { isCall, staticName, unwrap, type Node } from "../1-parse/ast.js";
import { bindingOf, type Scope } from "../1-parse/scopes.js";
import { nameIn, PACKAGE } from "./imports.js";
import type { Module } from "./modules.js";
import type { Literal, Name, Value } from "./value.js";

export interface Methods {
  readonly names: readonly Name[];
  /** Whether there can be no others. */
  readonly isComplete: boolean;
}

type Evaluate = (node: Node, scope: Scope, module: Module) => Value | undefined;

/** The runtime is given names as words, and makes variables of them. */
const WORD = /^[\p{ID_Continue}$]+$/u;

/** The names in the methods object of `refinement(target, …)`. */
export function methodsOf(
  object: Literal,
  target: Node,
  scope: Scope,
  evaluate: Evaluate,
): Methods {
  const namespaces = namespacesReachedBy(unwrap(target), scope);
  const names = new Map<string, Name>();
  let isComplete = true;

  function add({ node, scope, module }: Literal, isSpread: boolean): void {
    for (const property of node.properties) {
      if (property.type === "SpreadElement") {
        const spread = evaluate(property.argument, scope, module);
        // Another package's next release may have more.
        if (spread?.kind === "object" && spread.module.isForeign === module.isForeign)
          add(spread, true);
        else isComplete = false;
        continue;
      }
      const name = staticName(property.key, property.computed);
      const isAccessor = property.type === "ObjectMethod" && property.kind !== "method";
      // A spread runs a getter, and `__proto__: …` makes no member.
      if (!name || !WORD.test(name) || name === "__proto__" || (isAccessor && isSpread))
        isComplete = false;
      else names.set(name, { name, isAccessor, namespaces });
    }
  }
  add(object, false);
  return { names: [...names.values()], isComplete };
}

/** A namespace inherits from nothing, so of the built-in classes only `Object` reaches it. */
function namespacesReachedBy(target: Node, scope: Scope): Name["namespaces"] {
  if (isCall(target) && nameIn(PACKAGE, target.callee, scope) === "statics") return "none";
  if (target.type !== "Identifier" || bindingOf(target.name, scope)) return "any";
  return target.name === "Object" ? "lacking" : "none";
}
