import type { Statement } from "@babel/types";
import { importOf, importOfBinding, isModule, PACKAGE } from "../compiler/analysis.js";
import { isCall, staticName, unwrap } from "../compiler/syntax.js";
import type { Edit } from "./finding.js";
import type { Project } from "./project.js";
import type { Source } from "./source.js";

/** Adds names to the imports at the top of a file, in that file's own style. */
export class Imports {
  readonly newline: string;
  readonly semicolon: string;
  /** Where the imports end or, with none, the directives. */
  readonly end: number;
  private readonly quote: string;
  private readonly leading: readonly Statement[];
  private readonly isModule: boolean;
  private readonly merged: Edit[] = [];
  private readonly added: string[] = [];

  constructor(
    project: Project,
    private readonly source: Source,
    position: number,
  ) {
    const { text, module } = source;
    const { program, top } = module.parsed;
    const isImport = (statement: Statement): boolean =>
      /Import(Equals)?Declaration$/.test(statement.type) ||
      (statement.type === "VariableDeclaration" &&
        statement.declarations.every(
          ({ init }) => init && isCall(unwrap(init)) && importOf(init, top),
        ));
    const count = program.body.findIndex(
      (statement) => !isImport(statement) || statement.end! > position,
    );
    this.leading = program.body.slice(0, count < 0 ? undefined : count);
    const last = this.leading.at(-1) ?? program.directives.at(-1) ?? program.interpreter;
    this.newline = text.includes("\r\n") ? "\r\n" : "\n";
    // At the end of its line, past any comment.
    const rest = last && /^[ \t]*(\/\/[^\r\n]*)?(?=\r?\n|$)/.exec(text.slice(last.end!));
    this.end = last ? last.end! + (rest?.[0].length ?? 0) : endOfPragmas(text);
    this.semicolon = last && last !== program.interpreter && text[last.end! - 1] !== ";" ? "" : ";";
    this.quote = last && text.slice(last.start!, last.end!).includes("'") ? "'" : '"';
    this.isModule =
      /\.[cm]?tsx?$/.test(module.file) ||
      isModule(module, { resolve: () => undefined, read: (file) => project.oracle.textOf(file) });
  }

  /** The name that the file has for an export, which is imported if it has none. */
  nameFor(specifier: string, exported: string, wanted = exported): string {
    const { top, identifiers } = this.source.module.parsed;
    for (const [name, binding] of top.bindings) {
      const imported = importOfBinding(binding);
      const isSame =
        imported?.specifier === specifier ||
        (specifier.startsWith(`${PACKAGE}/`) &&
          imported?.specifier.startsWith(`${PACKAGE}/refinements`));
      if (isSame && imported!.name === exported && !this.isOnlyType(name)) return name;
    }
    let local = exported === "default" ? wanted.replace(/^default$/, "Refinement") : exported;
    while (
      top.bindings.has(local) ||
      identifiers.some(({ node }) => staticName(node, false) === local)
    )
      local += "_";
    const text = local === exported ? local : `${exported}${this.isModule ? " as" : ":"} ${local}`;

    const last = this.lastNameFrom(specifier);
    const from = this.quote + specifier + this.quote;
    if (last !== undefined) this.merged.push({ start: last, end: last, text: `, ${text}` });
    else
      this.added.push(
        this.isModule ? `import { ${text} } from ${from}` : `const { ${text} } = require(${from})`,
      );
    return local;
  }

  private isOnlyType(name: string): boolean {
    return this.leading.some(
      (statement) =>
        statement.type === "ImportDeclaration" &&
        statement.specifiers.some(
          (one) =>
            one.local.name === name &&
            [statement, one].some((node) => "importKind" in node && node.importKind === "type"),
        ),
    );
  }

  /** The end of the last name in braces that is taken from this module. */
  private lastNameFrom(specifier: string): number | undefined {
    for (const statement of this.leading) {
      if (
        statement.type === "ImportDeclaration" &&
        statement.source.value === specifier &&
        statement.importKind !== "type"
      ) {
        const last = statement.specifiers.at(-1);
        if (last?.type === "ImportSpecifier") return last.end!;
      }
      for (const { id, init } of statement.type === "VariableDeclaration"
        ? statement.declarations
        : []) {
        const last = id.type === "ObjectPattern" ? id.properties.at(-1) : undefined;
        if (
          last?.type === "ObjectProperty" &&
          importOf(init!, this.source.module.parsed.top)?.specifier === specifier
        )
          return last.end!;
      }
    }
    return undefined;
  }

  edits(statement?: string): Edit[] {
    const { newline, semicolon, end } = this;
    const lines = this.added.map((line) => line + semicolon);
    // With its semicolon in any style, lest the next line continue it.
    const isOpen = /^\s*[[(`]/.test(this.source.text.slice(end));
    if (statement) lines.push("", statement + (isOpen ? ";" : semicolon));
    if (lines.length === 0) return this.merged;
    const text =
      end === 0 ? lines.join(newline) + newline + newline : newline + lines.join(newline);
    return [...this.merged, { start: end, end, text }];
  }
}

const PRAGMA =
  /\s*(?:\/\/(?:\/|[ \t]*@(?!ts-(?:expect|ignore))).*|\/\*+\s*@(?:jsx|jest|vitest)[^]*?\*\/)/y;

/** Comments such as `@ts-check` have to stay first. */
function endOfPragmas(text: string): number {
  let end = (PRAGMA.lastIndex = 0);
  while (PRAGMA.test(text)) end = PRAGMA.lastIndex;
  return end;
}
