import type { Program } from "@babel/types";
import { isCall, isMember, isWrapper, staticName, unwrap, type Node } from "../1-parse/ast.js";
import { errorAt } from "../1-parse/parse.js";
import { findReferences, originOf, type Origin, type Path, type Scope } from "./scopes.js";

/** The calls that open a region. */
export interface Openers {
  readonly usings: ReadonlySet<Node>;
  readonly literals: ReadonlySet<Node>;
}

type Meaning = "package" | "using" | "refinement" | undefined;

/** The helpers that tsc, Babel and esbuild put around `require` in place of an import. */
const INTEROP = /importStar|importDefault|interop|toESM/i;
const STATEMENT_LISTS = /^(Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchCase)$/;

/** Finds `using` and `refinement` by their bindings, and rejects a `using` that is no statement. */
export function recognise(program: Program, file: string): Openers {
  const usings = new Set<Node>();
  const literals = new Set<Node>();
  const misplaced: Node[] = [];
  const meaningOf = meanings();

  for (const reference of findReferences(program)) {
    const meaning = meaningOf(reference.node, reference.scope);
    if (meaning !== "using" && meaning !== "refinement") continue;
    const { key, parent } = outermost(reference);
    const call =
      key === "callee" && parent!.node.type === "CallExpression" ? parent!.node : undefined;

    if (meaning === "refinement") {
      const methods = call?.arguments[1];
      if (methods && unwrap(methods).type === "ObjectExpression") literals.add(call);
    } else if (call && isStatement(parent!)) usings.add(call);
    // `const using = require("augmented").using` is a way to import it.
    else if (!(isMember(reference.node) && key === "init")) misplaced.push(reference.node);
  }

  const [first] = misplaced.sort((a, b) => a.start! - b.start!);
  if (first) {
    const message = "using must be a statement of its own in a block or a file: using(Tieable);";
    throw errorAt(file, first.loc!.start, message);
  }
  return { usings, literals };
}

function meanings(): (node: Node, scope: Scope) => Meaning {
  const known = new Map<Origin, Meaning>();

  function ofOrigin(origin: Origin | undefined): Meaning {
    if (!origin) return undefined;
    if (!known.has(origin)) {
      // Set first, for the sake of `var a = a`.
      known.set(origin, undefined);
      const { module, init, property } = origin;
      const source = init ? ofExpression(init.node, init.scope) : ofModule(module);
      known.set(origin, property ? ofExport(source, property) : source);
    }
    return known.get(origin);
  }

  function ofExpression(wrapped: Node, scope: Scope): Meaning {
    const node = unwrap(wrapped);
    if (node.type === "Identifier") return ofOrigin(originOf(node.name, scope));
    if (node.type === "AwaitExpression") return ofExpression(node.argument, scope);
    if (node.type === "ImportExpression") return ofModule(staticName(node.source, true));
    if (isMember(node)) {
      const name = staticName(node.property, node.computed);
      // Asked first, so that a long chain is not followed down from each of its links.
      return ofExport("package", name) && ofExport(ofExpression(node.object, scope), name);
    }
    if (!isCall(node) || node.arguments.length === 0) return undefined;
    const { callee, arguments: args } = node;
    const name = staticName(isMember(callee) ? callee.property : callee, false) ?? "";
    if (name === "require" || callee.type === "Import") return ofModule(staticName(args[0], true));
    return INTEROP.test(name) ? ofExpression(args[0], scope) : undefined;
  }

  return ofExpression;
}

function ofModule(specifier: string | undefined): Meaning {
  return specifier === "augmented" ? "package" : undefined;
}

function ofExport(source: Meaning, name: string | undefined): Meaning {
  return source === "package" && (name === "using" || name === "refinement") ? name : undefined;
}

/** Climbs out of parentheses, casts, and the `(0, name)` that compilers write. */
function outermost(path: Path): Path {
  for (; ; path = path.parent!) {
    const { node } = path.parent!;
    const isIndirection =
      node.type === "SequenceExpression" &&
      node.expressions.length === 2 &&
      node.expressions[0].type === "NumericLiteral";
    if (!isWrapper(node) && !isIndirection) return path;
  }
}

function isStatement({ parent }: Path): boolean {
  return (
    parent!.node.type === "ExpressionStatement" && STATEMENT_LISTS.test(parent!.parent!.node.type)
  );
}
