import {
  calleeName,
  isCall,
  isMember,
  nameOf,
  staticName,
  unwrap,
  type Node,
} from "../1-parse/ast.js";
import { bindingOf, type Binding, type Scope } from "../1-parse/scopes.js";

/** A module, or one of its exports. */
export interface Import {
  readonly specifier: string;
  readonly name?: string;
}

export const PACKAGE = "augmented";
export const RUNTIME = "augmented/runtime";

/** The helpers that tsc, Babel, swc and esbuild put around `require` in place of an import. */
const INTEROP = /importStar|importDefault|interop|toESM/i;

const known = new WeakMap<Binding, Import | undefined>();

/** What an expression imports, in any of the ways that people and compilers write that. */
export function importOf(wrapped: Node, scope: Scope): Import | undefined {
  const node = unwrap(wrapped);
  switch (node.type) {
    case "Identifier":
      return importOfBinding(bindingOf(node.name, scope));
    case "AwaitExpression":
      return importOf(node.argument, scope);
    case "SequenceExpression":
      return importOf(node.expressions.at(-1)!, scope);
    case "ImportExpression":
      return moduleNamed(node.source);
  }
  if (isMember(node)) {
    const object = unwrap(node.object);
    // Asked first, so that a long chain is not followed down from each of its links.
    if (isMember(object) && nameOf(object) !== "default") return undefined;
    return exportOf(importOf(object, scope), nameOf(node));
  }
  if (!isCall(node) || node.arguments.length === 0) return undefined;
  const [first] = node.arguments;
  const name = calleeName(node);
  if (name === "require" || node.callee.type === "Import") return moduleNamed(first);
  const isInterop = INTEROP.test(name) || (name === "_" && isSwcInterop(node.callee));
  return isInterop ? importOf(first, scope) : undefined;
}

function isSwcInterop(callee: Node): boolean {
  return isMember(callee) && INTEROP.test(staticName(callee.object, false) ?? "");
}

export function importOfBinding(binding: Binding | undefined): Import | undefined {
  if (!binding) return undefined;
  if (!binding.init) {
    const { module, property } = binding;
    if (!module) return undefined;
    return property ? exportOf({ specifier: module }, property) : { specifier: module };
  }
  if (!known.has(binding)) {
    // Set first, for the sake of `var a = a`.
    known.set(binding, undefined);
    const { init, property, deeper } = binding;
    if (deeper?.length) return undefined;
    const source = importOf(init.node, init.scope);
    known.set(binding, property ? exportOf(source, property) : source);
  }
  return known.get(binding);
}

function moduleNamed(node: Node): Import | undefined {
  const specifier = staticName(node, true);
  return specifier === undefined ? undefined : { specifier };
}

function exportOf(source: Import | undefined, name: string | undefined): Import | undefined {
  if (!source || source.name !== undefined || name === undefined) return undefined;
  // The default export of this package's CommonJS build is the package itself.
  return name === "default" && source.specifier.split("/")[0] === PACKAGE
    ? source
    : { specifier: source.specifier, name };
}

/** The name under which `from` exports this expression, if it does. */
export function nameIn(from: string, node: Node, scope: Scope): string | undefined {
  const imported = importOf(node, scope);
  return imported?.specifier === from ? imported.name : undefined;
}
