import type { TaggedTemplateExpression } from "@babel/types";
import {
  isCall,
  isMember,
  nameOf,
  unwrap,
  type Call,
  type Member,
  type Node,
} from "../1-parse/ast.js";

export type Link = Member | Call | TaggedTemplateExpression;

/** `base.a(1)[b]?.()` as its base and its links, from left to right. */
export interface Chain {
  readonly base: Node;
  readonly links: readonly Link[];
}

/** How the code around a chain uses its last member, where that is more than reading it. */
export type Use =
  | { readonly deletion: Node }
  | {
      readonly callee: Link;
      /** Whether the call has been taken apart, so that the member has to bring its receiver along. */
      readonly isDetached: boolean;
    };

export function isLink(node: Node): node is Link {
  return isMember(node) || isCall(node) || node.type === "TaggedTemplateExpression";
}

/** What a link is applied to. */
export function subjectOf(link: Link): Node {
  return isMember(link) ? link.object : isCall(link) ? link.callee : link.tag;
}

export function isOptional(link: Link | undefined): boolean {
  return !!link && "optional" in link && !!link.optional;
}

/** `apart` has the calls that are compiled in another way, and so count as a base. */
export function chainOf(last: Link, apart: ReadonlySet<Node>): Chain {
  const links: Link[] = [];
  let node: Node = last;
  while (isLink(node) && !apart.has(node)) {
    links.push(node);
    node = subjectOf(node);
    while (node.type === "TSNonNullExpression") node = node.expression;
  }
  return { base: node, links: links.reverse() };
}

const TEXT_LIMIT = 80;
const UNNAMED = "(intermediate value)";

/** The chain up to each link, as V8 words it in an error. The limit keeps the output linear. */
export function textsOf({ base, links }: Chain): string[] {
  let text = textOf(base);
  return Array.from(links, (link) => {
    if (isMember(link)) {
      const { property } = link;
      const name =
        property.type === "PrivateName"
          ? `#${property.id.name}`
          : property.type === "NumericLiteral"
            ? undefined
            : nameOf(link);
      const mark = isOptional(link) ? "?." : name === undefined ? "" : ".";
      text += mark + (name ?? `[${textOf(link.property)}]`);
    } else text += "(...)";
    if (text.length > TEXT_LIMIT) text = `...${text.slice(3 - TEXT_LIMIT)}`;
    return text;
  });
}

export function textOf(wrapped: Node, isNested = false): string {
  const node = unwrap(wrapped);
  switch (node.type) {
    case "Identifier":
      return node.name;
    case "ThisExpression":
      return "this";
    case "MetaProperty":
      return `${node.meta.name}.${node.property.name}`;
    case "StringLiteral":
      return `"${node.value}"`;
    case "NumericLiteral":
    case "BooleanLiteral":
      return String(node.value);
    case "ArrayExpression":
      if (isNested) return UNNAMED;
      return `[${node.elements.map((element) => (element ? textOf(element, true) : ""))}]`;
    default:
      return UNNAMED;
  }
}
