// A package's own `using` was compiled when the package was built, and takes a whole refinement:
//
//   open(parent, "addDays", [expected(Dates, "addDays format", "Dates", "addDays log")])
//
// The last argument has every name that its file used, so it can take parts just as well.
import type { Identifier } from "@babel/types";
import { isCall, nameOf, staticName, unwrap } from "../../1-parse/ast.js";
import type { Member, Node } from "../../1-parse/ast.js";
import type { Parsed } from "../../1-parse/module.js";
import { bindingOf, constantOf, outermost, type Path, type Scope } from "../../1-parse/scopes.js";
import { propertiesOf, returnedBy } from "../exports.js";
import { nameIn, RUNTIME } from "../imports.js";
import { shapeOf, wordsFor } from "../names.js";
import { keysOf } from "../patterns.js";
import { plainText } from "../plain-name.js";
import type { Argument, Shaking } from "../plan.js";
import type { Analyser } from "../shared-exports.js";
import { isRefinements, namesOf, type Module, type Name } from "../value.js";
import { HandleImports } from "./handle-imports.js";
import { partsOf } from "./prune.js";
import { hasRuntimeForParts } from "./splittable.js";

/** With any of these the file may look up a name that it does not spell. */
const OPEN_HELPERS = /^(?:within|method|superKeyed|share|enter|early|literal|keyed)$/;

interface Check {
  readonly path: Path;
  readonly given: Node;
  readonly seen: readonly string[];
  /** Whether it takes only the names that were seen, as it does from another package. */
  readonly isFixed: boolean;
  readonly used: readonly string[];
}

export function shakeCompiled(
  root: Module,
  { modules, evaluator, supplier }: Analyser,
): { shaking: Shaking; used: readonly string[] } | undefined {
  const checks = modules.host.bundle ? checksIn(root.parsed) : [];
  if (checks.length === 0 || !hasRuntimeForParts(root.file, modules.host)) return undefined;
  const imports = new HandleImports(root, modules, checks[0].path.node);

  const replaced = checks.flatMap(({ path, given, seen, isFixed, used }): Argument[] => {
    const value = evaluator.refinementsOf(given, path.scope, root);
    if (!isRefinements(value)) return [];
    const isMentioned = (name: string): boolean => used.includes(name) || used.includes(`.${name}`);
    const isUsed = (one: Name): boolean =>
      isMentioned(one.name) && (!isFixed || seen.includes(wordsFor([one])));
    const words = wordsFor(namesOf(value).filter(isUsed));
    const wordsSeen = [...new Set(seen)].filter((word) => isMentioned(word.replace(".", "")));
    // Otherwise the file is stale, and its check has to say so.
    if (words !== wordsSeen.sort().join(" ")) return [];

    const supply = supplier.of(given, path.scope, root);
    const parts = supply && partsOf(supply, { isUsed, imports, runsAtOnce: runsAtOnce(path) });
    if (!parts) return [];
    const shape = isFixed || !Array.isArray(shapeOf(value)) ? { only: words } : words;
    return [
      {
        node: path.node,
        label: plainText(given),
        parts,
        shape: supply.kind === "listed" ? shape : undefined,
      },
    ];
  });
  return {
    shaking: { isBundled: true, imports: imports.result(), dropped: new Set(), replaced },
    used: checks.flatMap(({ used }) => used),
  };
}

/** In the order of the source. There are none to go by if any name is known only at run time. */
function checksIn({ identifiers, members, patterns }: Parsed): Check[] {
  const helpers = [...identifiers, ...members].map(
    (path) => [nameIn(RUNTIME, path.node, path.scope) ?? "", path] as const,
  );
  const isOpen =
    helpers.some(([name]) => OPEN_HELPERS.test(name)) ||
    members.some(({ node }) => nameOf(node as Member) === "keyed") ||
    patterns.some(({ node }) => keysOf(node as never).some(([key]) => key === "keyed"));
  return (isOpen ? [] : helpers)
    .flatMap(([name, path]) =>
      name === "expected" ? (checkAt(outermost(path).parent!) ?? []) : [],
    )
    .sort((a, b) => a.path.node.start! - b.path.node.start!);
}

function checkAt(path: Path): Check | undefined {
  if (!isCall(path.node) || path.node.arguments.length !== 4) return undefined;
  const [given, shape, , words] = path.node.arguments;
  const [seen, used] = [wordsIn(shape), textOf(words, path.scope)];
  if (!seen || used === undefined || !plainText(given)) return undefined;
  return {
    path,
    given,
    seen,
    isFixed: unwrap(shape).type === "ObjectExpression",
    used: used.split(" "),
  };
}

function wordsIn(wrapped: Node | null | undefined): string[] | undefined {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === "ObjectExpression")
    return wordsIn(propertiesOf(node).find(([key]) => key === "only")?.[1]);
  if (node?.type !== "ArrayExpression")
    return (node && staticName(node, true)?.split(" ")) || undefined;
  const items = node.elements.map(wordsIn);
  return items.includes(undefined) ? undefined : (items as string[][]).flat();
}

/** A file with many checks has the list once, in a function. */
function textOf(node: Node, scope: Scope): string | undefined {
  if (!isCall(node)) return staticName(node, true);
  const binding = bindingOf((node.callee as Identifier).name, scope);
  const constant = binding && constantOf(binding);
  const result = constant && returnedBy(constant);
  return result && staticName(result, true);
}

function runsAtOnce({ parent }: Path): boolean {
  if (parent!.node.type === "Program") return true;
  const isStraight = /^(?:Variable\w+|ExpressionStatement|(?:Call|Array)Expression)$/.test(
    parent!.node.type,
  );
  return isStraight && runsAtOnce(parent!);
}
