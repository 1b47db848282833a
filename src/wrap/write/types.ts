// Lays types out, close to how Prettier does. The library's comments and line breaks are dropped.
import type { TSConditionalType, TSUnionType } from "@babel/types";
import type { Node } from "../../compiler/syntax.js";
import {
  annotationOf,
  childrenOf,
  parametersOf,
  parseAlias,
  parseSignature,
  withoutParentheses,
} from "../syntax.js";
import { group, ifBroken, indent, join, line, list, softLine, type Layout } from "./layout.js";

export function methodLayout(name: string, signature: string): Layout {
  const { root, text } = parseSignature(signature);
  // A bare `new(…)` would be a construct signature.
  return group(name === "new" ? '"new"' : name, new Printer(text).signature(root, ": "), ";");
}

export function aliasLayout(name: string, definition: string): Layout {
  const { root, text } = parseAlias(definition);
  const printer = new Printer(text);
  const type = withoutParentheses(root.typeAnnotation);
  const value =
    type.type === "TSConditionalType"
      ? group(indent(line, printer.type(type)))
      : printer.after(" ", type);
  return group(`type ${name}`, printer.optional(root.typeParameters), " =", value, ";");
}

/** Those that may stand between two children of a node. A string is always a node of its own. */
const COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g;

class Printer {
  constructor(private readonly text: string) {}

  signature(node: Node, arrow: string): Layout {
    const parameters = parametersOf(node);
    const result = node.type === "TSDeclareFunction" ? node.returnType : undefined;
    const type = result?.type === "TSTypeAnnotation" ? result.typeAnnotation : annotationOf(node);
    const last = parameters.at(-1)?.type === "RestElement" ? "" : ",";
    return [
      this.optional("typeParameters" in node ? node.typeParameters : undefined),
      list("()", this.all(parameters), last),
      type ? group(arrow.trimEnd(), this.after(" ", type)) : "",
    ];
  }

  optional(node: Node | null | undefined): Layout {
    return node ? this.type(node) : "";
  }

  /** A union that breaks starts on a line of its own, so no `gap` is left at the end of this one. */
  after(gap: string, wrapped: Node): Layout {
    const type = withoutParentheses(wrapped);
    if (type.type !== "TSUnionType" || isHugged(type)) return [gap, this.type(type)];
    return group(indent(line, this.sides(type)));
  }

  type(node: Node): Layout {
    switch (node.type) {
      case "TSTypeAnnotation":
        return [":", this.after(" ", node.typeAnnotation)];
      case "TSTypeParameterDeclaration":
        return group(list("<>", this.all(node.params)));
      case "TSTypeParameterInstantiation": {
        const [first, ...others] = node.params;
        const isSimple = childrenOf(first).every(({ type }) => type === "Identifier");
        return others.length === 0 && (isSimple || first.type === "TSTypeLiteral")
          ? ["<", this.type(first), ">"]
          : group(list("<>", this.all(node.params), ""));
      }
      case "TSTupleType":
        return group(list("[]", this.all(node.elementTypes)));
      case "TSTypeLiteral":
        return this.braces(this.all(node.members));
      case "TSMappedType":
        return this.braces([this.between(node, node.start! + 1, node.end! - 1)]);
      case "TSParenthesizedType": {
        const inner = withoutParentheses(node);
        return inner.type === "TSUnionType"
          ? group("(", indent(softLine, this.sides(inner)), softLine, ")")
          : ["(", this.type(inner), ")"];
      }
      case "TSUnionType":
        return isHugged(node) ? join(" | ", this.all(node.types)) : group(this.sides(node));
      case "TSIntersectionType":
        return join(" & ", this.all(node.types));
      case "TSConditionalType":
        return group(this.conditional(node));
      case "TSFunctionType":
        return group(this.signature(node, " => "));
      case "TSCallSignatureDeclaration":
        return group(this.signature(node, ": "));
      case "StringLiteral":
        return JSON.stringify(node.value);
      case "TemplateLiteral":
      case "TemplateElement":
        return this.verbatim(node);
      default:
        return this.between(node, node.start!, node.end!);
    }
  }

  private all(nodes: readonly Node[]): Layout[] {
    return nodes.map((one) => this.type(one));
  }

  private braces(members: readonly Layout[]): Layout {
    if (members.length === 0) return "{}";
    return group("{", indent(line, join([";", line], members), ifBroken(";")), line, "}");
  }

  private sides({ types }: TSUnionType): Layout {
    return [
      ifBroken("| "),
      join(
        [line, "| "],
        this.all(types).map((one) => indent(one)),
      ),
    ];
  }

  private conditional({ checkType, extendsType, trueType, falseType }: TSConditionalType): Layout {
    const branch = (type: Node): Layout =>
      type.type === "TSConditionalType" ? this.conditional(type) : indent(this.type(type));
    return [
      [this.type(checkType), " extends ", this.type(extendsType)],
      indent(line, "? ", branch(trueType), line, ": ", branch(falseType)),
    ];
  }

  /** A line break in a template is part of its value, and has to stay clear of the indentation. */
  private verbatim({ start, end }: Node): string {
    return this.text.slice(start!, end!).replace(/\r\n?|\n/g, "\\n");
  }

  /** The node's own words as they are written, with its children in their places. */
  private between(node: Node, start: number, end: number): Layout {
    const words = (from: number, to: number): string =>
      this.text.slice(from, to).replace(COMMENTS, " ").replace(/\s+/g, " ");
    const parts: Layout[] = [];
    let done = start;
    for (const child of childrenOf(node)) {
      const before = words(done, child.start!)
        .replace(/([[(]) /g, "$1")
        .replace(/ (?=[\])])/g, "");
      const isAnnotation = child.type === "TSTypeAnnotation";
      // That of `value is Text` has no colon, and that of a constructor has an arrow.
      const mark = isAnnotation ? /^(?::|=>)?/.exec(words(child.start!, child.end!))![0] : ":";
      parts.push(
        done === start ? before.trimStart() : before,
        isAnnotation && mark !== ":"
          ? [mark && `${mark} `, this.type(child.typeAnnotation)]
          : this.type(child),
      );
      done = child.end!;
    }
    return [
      parts,
      words(done, end)
        .replace(/ ?[;,]? ?$/, "")
        .replace(/^ (?=[\])])/, ""),
    ];
  }
}

/** As in `{ size: number } | undefined`, which breaks inside its braces. */
function isHugged({ types }: TSUnionType): boolean {
  const others = types.filter(({ type }) => !/^TS(?:Null|Void)Keyword$/.test(type));
  return others.length === 1 && /^TSType(?:Literal|Reference)$/.test(others[0].type);
}
