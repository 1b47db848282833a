// Which of the project's functions a member of an object of methods may be made from.
import { contains, isCall, isFunction, unspread, unwrap, walk } from "../1-parse/ast.js";
import type { Node } from "../1-parse/ast.js";
import { bindingOf, type Binding, type Path, type Scope } from "../1-parse/scopes.js";
import type { Evaluator } from "./evaluate.js";
import { importOf, nameIn, PACKAGE } from "./imports.js";
import { branchesOf, resultsOf } from "./results.js";
import type { Callable, Literal, Module } from "./value.js";

/** An expression, and whether `asMethod` takes it for a plain function. */
type Source = readonly [node: Node, scope: Scope, module: Module, isPlain: boolean];

/** Those outside the object: named, given to a wrapper, returned by a factory, or passed to one. */
export function functionsBehind(member: Node, object: Literal, evaluator: Evaluator): Callable[] {
  const found: Callable[] = [];
  const seen = new Set<Node>();
  walk<Source>([member, object.scope, object.module, false], (source, add) => {
    const [wrapped, scope, module, isPlain] = source;
    const node = unwrap(unspread(wrapped));
    if (seen.has(node)) return;
    seen.add(node);

    const callable = functionAt([node, scope, module, isPlain], evaluator);
    if (callable) {
      if (callable.module !== object.module || !contains(object.node, callable.node))
        found.push(callable);
    } else if (isCall(node)) {
      const takesPlain = isPlain || nameIn(PACKAGE, node.callee, scope) === "asMethod";
      for (const argument of node.arguments) add([argument, scope, module, takesPlain]);
      const factory = functionAt([unwrap(node.callee), scope, module, isPlain], evaluator);
      for (const result of factory ? resultsOf(factory.node.body) : [])
        add([result, factory!.module.parsed.scopes.get(result)!, factory!.module, isPlain]);
    } else if (node.type === "Identifier") {
      const binding = bindingOf(node.name, scope);
      if (binding) for (const one of sourcesOf(binding, source, evaluator)) add(one);
    } else for (const branch of branchesOf(node)) add([branch, scope, module, isPlain]);
  });
  return found;
}

function functionAt(source: Source, evaluator: Evaluator): Callable | undefined {
  const [node, scope, module, isPlain] = source;
  if (!isFunction(node) && !/^(Identifier|MemberExpression)$/.test(node.type)) return undefined;
  // Another file's plain function was not written as a method, and a library may have hundreds.
  const from = importOf(node, scope)?.specifier;
  if (from !== undefined && (isPlain || !from.startsWith("."))) return undefined;
  const value = evaluator.valueOf(node, scope, module);
  return value.kind === "function" && !value.module.isForeign ? value : undefined;
}

/** A variable's first value. For a parameter, its default and what the followed calls give it. */
function sourcesOf(
  { id, init, isParameter, references }: Binding,
  [, scope, module, isPlain]: Source,
  evaluator: Evaluator,
): Source[] {
  if (!isParameter) return init ? [[init.node, init.scope, module, isPlain]] : [];
  let path: Path | undefined = references[0];
  while (path && !(isFunction(path.node) && contains(path.node, id))) path = path.parent;
  if (!path || !isFunction(path.node)) return [];
  const index = path.node.params.findIndex((one) => contains(one, id));
  const parameter = path.node.params[index];
  const given = evaluator.callsOf(path.node).flatMap(({ node, scope, module }): Source[] => {
    const argument = node.arguments[index];
    return argument ? [[argument, scope, module, isPlain]] : [];
  });
  return parameter.type === "AssignmentPattern"
    ? [...given, [parameter.right, scope, module, isPlain]]
    : given;
}
