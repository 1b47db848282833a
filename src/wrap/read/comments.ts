// What the library's doc comments say. They are read from the text, which every TypeScript has alike.
import type ts from "typescript";

/** The doc comment of the first of these that has one, without its stars. */
export function commentOf(declarations: readonly (ts.Node | undefined)[]): string {
  for (const declaration of declarations.filter((one) => !!one)) {
    const node = statementOf(declaration);
    const above = node
      .getSourceFile()
      .text.slice(node.pos, node.getStart())
      .replace(/\r\n?/g, "\n");
    const start = above.lastIndexOf("/**");
    if (start >= 0)
      return above.slice(start + 3, above.indexOf("*/", start)).replace(/^[ \t]*\* ?/gm, "");
  }
  return "";
}

/** The comment of a constant stands above its `const`. */
function statementOf(declaration: ts.Node): ts.Node {
  const list = declaration.parent as ts.Node | undefined;
  return list && (list as ts.VariableDeclarationList).declarations ? list.parent : declaration;
}

/** The text of each tag by its name. What comes before the first is under "". */
function sectionsOf(comment: string): Map<string, string> {
  const [lead, ...rest] = comment.split(/(?<!\S)@(\w+)/);
  const sections = new Map([["", lead]]);
  for (let index = 0; index < rest.length; index += 2)
    if (!sections.has(rest[index])) sections.set(rest[index], rest[index + 1]);
  return sections;
}

export function summaryOf(comment: string): string {
  const sections = sectionsOf(comment);
  const texts = ["", "summary", "description"].map((tag) => sections.get(tag)?.trim());
  return firstSentenceOf(texts.find(Boolean) ?? "");
}

export function deprecationOf(comment: string): string | undefined {
  const text = sectionsOf(comment).get("deprecated");
  return text === undefined ? undefined : firstSentenceOf(text.trim());
}

function firstSentenceOf(text: string): string {
  const [paragraph] = text.split(/\n[ \t]*\n|\n(?=[ \t]*[-*`]{1,3}[ \n])/);
  // A link's name would mean something else in the written file.
  const plain = paragraph.replace(/\s+/g, " ").replace(/\{@link\w* ([^{}]*)\}/g, "$1");
  const [sentence] = plain.trim().split(/(?<=[^.][^.]\.) (?=[A-Z])/);
  return sentence.replace(/[:,]?$/, "").replace(/[^.!?]$/, "$&.");
}
