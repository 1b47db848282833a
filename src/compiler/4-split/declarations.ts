// Writes one declaration anew, as several statements. The code that a person wrote stays where it is.
import type { Node } from "../1-parse/ast.js";
import type { Declaration } from "../2-analyse/shaking/definitions.js";
import type { Edits } from "../3-rewrite/edits.js";

export class DeclarationWriter {
  private pending: string;
  private position: number;
  private readonly end: number;
  private readonly keyword: string;
  private readonly isLast: boolean;

  constructor(
    private readonly declaration: Declaration,
    private readonly edits: Edits,
    /** Whether the declarator before this one has been written anew too. */
    followsAnother: boolean,
    private readonly isBuilt: boolean,
  ) {
    const { statement, declarator } = declaration;
    const inner = statement.type === "ExportNamedDeclaration" ? statement.declaration! : statement;
    const all = inner.type === "VariableDeclaration" ? inner.declarations : [];
    const previous = all[all.indexOf(declarator!) - 1];
    this.isLast = all.at(-1) === declarator;
    this.keyword = `${inner === statement ? "" : "export "}${"kind" in inner ? inner.kind : ""} `;
    this.position =
      previous && followsAnother ? declarator!.start! : (previous?.end ?? statement.start!);
    this.end = this.isLast ? statement.end! : all[all.indexOf(declarator!) + 1].start!;
    this.pending = ";";
  }

  write(text: string): void {
    this.pending += text;
  }

  /** Takes the source from the first of these nodes to the last. Each comes after those before it. */
  keep(first: Node, last = first): void {
    this.flush(first.start!);
    this.position = last.end!;
  }

  /** The declaration itself. */
  declare(value: string): void {
    const { declarator, name } = this.declaration;
    // webpack drops no `var`. In a built package that was a constant, which no code reads too early.
    const keyword = this.isBuilt && this.keyword === "var " ? "const " : this.keyword;
    this.write(declarator ? ` ${keyword}${name} = ${value};` : ` export default ${value};`);
  }

  /** `continues` is for a next declarator that stays as it is written. */
  finish(continues: boolean): void {
    if (!this.isLast && continues) this.write(` ${this.keyword}`);
    this.flush(this.end);
  }

  private flush(until: number): void {
    if (until > this.position) this.edits.replace(this.position, until, this.pending);
    else this.edits.close(until, this.pending);
    this.pending = "";
  }
}
