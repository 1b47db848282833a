// The refinements and the lists that a module makes at its top, and the handles that it gets for them.
// A handle is a constant that holds one part, which a bundler drops unless some file imports it.
import type { Statement, VariableDeclarator } from "@babel/types";
import { createHash } from "node:crypto";
import { basename } from "node:path";
import { isCall, unspread, unwrap, type Node } from "../../1-parse/ast.js";
import type { Parsed } from "../../1-parse/module.js";
import { constantOf, type Scope } from "../../1-parse/scopes.js";
import type { Evaluator } from "../evaluate.js";
import { exportsOf } from "../exports.js";
import { argumentsOfRefinement, unwrapGenerated } from "../generated.js";
import { leavesOf, unfrozen } from "../lists.js";
import { isRefinements, type Module, type Refinement, type Refinements } from "../value.js";

/** A call of `refinement`. It has a handle for each of its names. */
export interface Made {
  readonly kind: "made";
  readonly node: Node;
  readonly handle: string;
  readonly value: Refinement;
}

/** Any other item of a list. Its handle holds all of it. */
export interface Item {
  readonly kind: "item";
  readonly node: Node;
  readonly handle: string;
  readonly value: Refinements;
}

/** A list that is written out. Its handle holds its watch. */
export interface Listed {
  readonly kind: "listed";
  readonly node: Node;
  readonly handle: string;
  readonly value: Refinements;
  readonly items: readonly (Made | Item)[];
}

export type Definition = Made | Listed;

/** A constant, or the default export, which has no declarator. */
export interface Declaration {
  readonly statement: Statement;
  readonly declarator: VariableDeclarator | undefined;
  readonly name: string;
  readonly init: Node;
}

export interface Definitions {
  /** By the expression, without its parentheses and types. */
  readonly byNode: ReadonlyMap<Node, Definition>;
  /** Those that the module exports, by those names. */
  readonly exported: ReadonlyMap<string, Definition>;
}

/** With an ending, since a name may itself end as the function of another does. */
export const handleFor = ({ handle }: Made, name: string): string => `${handle}_${name}_`;

export const isSpread = ({ node }: Made | Item): boolean => node.type === "SpreadElement";

/** The watch on the copy that a spread makes. */
export const copyHandleOf = ({ handle }: Made | Item): string => `${handle}_copy`;

export function handlesOf(definition: Definition | Item): string[] {
  if (definition.kind === "made")
    return definition.value.names.map(({ name }) => handleFor(definition, name));
  if (definition.kind === "listed")
    return [definition.handle, ...definition.items.flatMap(handlesOf)];
  return [definition.handle, ...(isSpread(definition) ? [copyHandleOf(definition)] : [])];
}

export function handlesIn({ byNode }: Definitions): string[] {
  return [...byNode.values()].flatMap(handlesOf);
}

export const isHandle = (name: string): boolean => /^_u\$[\da-f]{8}_\d/.test(name);

export function declarationsIn({ program, top }: Parsed): Declaration[] {
  return program.body.flatMap((statement): Declaration[] => {
    if (statement.type === "ExportDefaultDeclaration")
      return [{ statement, declarator: undefined, name: "default", init: statement.declaration }];
    const inner = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (inner?.type !== "VariableDeclaration" || inner.kind.includes("using")) return [];
    return inner.declarations.flatMap((declarator) => {
      const { id, init } = declarator;
      const binding = id.type === "Identifier" && top.bindings.get(id.name);
      return binding && init && constantOf(binding)
        ? [{ statement, declarator, name: binding.id.name, init }]
        : [];
    });
  });
}

export function callsRefinement(wrapped: Node, scope: Scope): boolean {
  const node = unwrap(wrapped);
  const inner = unwrapGenerated(node, scope);
  return inner
    ? callsRefinement(inner, scope)
    : isCall(node) && !!argumentsOfRefinement(node, scope);
}

function leavesIn(init: Node): Node[] {
  const list = unfrozen(init);
  return list.type === "ArrayExpression" && !list.elements.includes(null) ? leavesOf([list]) : [];
}

/** The declarations that look like one, which takes no other file to tell. */
export function candidatesIn(parsed: Parsed): Declaration[] {
  const mayBeItem = (leaf: Node): boolean =>
    /^(?:Identifier|(?:Member|Call)Expression)$/.test(unwrap(unspread(leaf)).type);
  return declarationsIn(parsed).filter(({ init }) => {
    const leaves = leavesIn(init);
    return leaves.length > 0 ? leaves.every(mayBeItem) : callsRefinement(init, parsed.top);
  });
}

/** `saved` is the module's text on the disk. It makes the handles differ from others in a barrel. */
export function definitionsIn(module: Module, saved: string, evaluator: Evaluator): Definitions {
  const { top } = module.parsed;
  const hash = createHash("sha1").update(basename(module.file)).update(saved).digest("hex");
  let count = 0;
  const handleOf = (name: string): string => `_u$${hash.slice(0, 8)}_${count++}${name}`;

  function itemOf(node: Node, name: string): Made | Item {
    const value = evaluator.refinementsOf(unspread(node), top, module) as Refinements;
    return value.kind === "refinement" && callsRefinement(node, top)
      ? { kind: "made", node, handle: handleOf(name), value }
      : { kind: "item", node, handle: handleOf(name), value };
  }

  function definitionOf({ declarator, name, init }: Declaration): Definition | undefined {
    const leaves = leavesIn(init);
    // Most lists are of something else, which their first item shows with one file read.
    const first = unspread(leaves[0] ?? init);
    if (evaluator.refinementsOf(first, top, module).kind === "unknown") return undefined;
    const value = evaluator.valueOf(declarator?.id ?? init, top, module);
    if (!isRefinements(value)) return undefined;
    if (leaves.length === 0) return itemOf(init, name) as Made;
    const items = leaves.map((leaf) => itemOf(leaf, name));
    return { kind: "listed", node: init, handle: handleOf(name), value, items };
  }

  const byNode = new Map<Node, Definition>();
  for (const declaration of candidatesIn(module.parsed)) {
    const definition = definitionOf(declaration);
    if (definition) byNode.set(unwrap(declaration.init), definition);
  }

  const exported = new Map<string, Definition>();
  for (const [name, source] of byNode.size > 0 ? exportsOf(module.parsed).named : []) {
    const definition = source && "type" in source && byNode.get(behindAliases(source, top));
    if (definition) exported.set(name, definition);
  }
  return { byNode, exported };
}

/**
 * A framework cuts a function such as `getServerSideProps` from the client's code, with all that only
 * it refers to. It would leave the handles of such a refinement, and so what they import.
 */
export function mayBeStripped(parsed: Parsed): boolean {
  const { top } = parsed;
  const sources = [...exportsOf(parsed).named.values()];
  const candidates = sources.length > 0 ? candidatesIn(parsed) : [];
  const exported = new Set(sources.map((one) => one && "type" in one && behindAliases(one, top)));
  return (
    !candidates.some(({ init }) => exported.has(unwrap(init))) &&
    candidates.some(({ name }) => {
      const references = top.bindings.get(name)?.references ?? [];
      return references.length > 0 && references.every(({ scope }) => scope !== top);
    })
  );
}

function behindAliases(start: Node, top: Scope): Node {
  let node = unwrap(start);
  for (const seen = new Set<Node>(); node.type === "Identifier" && !seen.has(node);) {
    seen.add(node);
    const binding = top.bindings.get(node.name);
    node = (binding && constantOf(binding)) ?? node;
  }
  return node;
}
