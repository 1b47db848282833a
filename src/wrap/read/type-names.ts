// How the written file can name each type that a signature mentions.
import { posix } from "node:path";
import type ts from "typescript";
import { IMPORT } from "../../checker/project.js";
import type { Alias, Exported, Snippet } from "../model.js";
import { Obstacle } from "../obstacle.js";
import { nodesUnder, parseAlias, type Piece } from "../syntax.js";
import { identityOf, withoutAlias, type Typings } from "../typings.js";
import { exportedTypesOf } from "./exported-types.js";
import { mentionsIn, type Mention } from "./mentions.js";
import type { Probe } from "./probe.js";
import { typeParametersText } from "./signature.js";

/** The text has a type parameter of something around it, so it is not the type that callers get. */
export class Uninstantiated extends Obstacle {}

const ALIAS = /^(?:export\s+)?(?:declare\s+)?type\s+[^\s<=]+\s*[<=]/;

const NOT_FOUND = "TypeScript cannot find by that name";

const unnamed = (name: string, why: string): Obstacle =>
  new Obstacle(`its type mentions ${name}, which ${why}`);

export class TypeNames {
  /** Modules that may export a type, and which the probe has not imported yet. */
  readonly wanted = new Set<string>();
  private readonly typings: Typings;
  private readonly exported: ReadonlyMap<string, Exported>;
  private readonly aliases = new Map<string, Alias>();

  /** `specifierFor` tells how the written file would import a file's package, or the file itself. */
  constructor(
    private readonly probe: Probe,
    private readonly specifierFor: (file: string) => string,
  ) {
    this.typings = probe.typings;
    this.exported = exportedTypesOf(probe);
  }

  snippetOf({ root, text, start }: Piece, scope: ts.Node | undefined): Snippet {
    const declared = nodesUnder(root).flatMap((one) =>
      one.type === "TSTypeParameter" ? [one.name] : [],
    );
    const snippet: Snippet = [{ declared }];
    let done = start;
    for (const mention of mentionsIn(root)) {
      snippet.push(text.slice(done, mention.start), ...this.name(mention, scope));
      done = mention.end;
    }
    return [...snippet, text.slice(done)];
  }

  private name(mention: Mention, scope: ts.Node | undefined): Snippet {
    const { typings } = this;
    const { SymbolFlags: flags } = typings.enums;
    const { path, specifier, isValue } = mention;
    const meaning = isValue ? flags.Value : path.length > 1 ? flags.Namespace : flags.Type;
    const rest = [...path];
    const start =
      specifier === undefined
        ? typings.symbolNamed(rest.shift()!, meaning, scope)
        : this.moduleAt(specifier, scope);
    if (!start && specifier !== undefined && !isPath(specifier)) return [{ specifier, path }];
    const label = path.at(-1) ?? specifier!;
    if (!start) throw unnamed(label, NOT_FOUND);
    if (start.flags & flags.TypeParameter)
      throw new Uninstantiated("TypeScript cannot print its type");

    const global = specifier === undefined && typings.symbolNamed(path[0], meaning);
    if (global && identityOf(typings, global) === identityOf(typings, start))
      return [{ global: path[0] }, ...rest.map((name) => `.${name}`)];

    let symbol = withoutAlias(typings, start);
    while (rest.length > 0 && symbol.flags & flags.Module) {
      const inner = typings.checker.getExportsOfModule(symbol).find(({ name }) => name === rest[0]);
      if (!inner) break;
      symbol = withoutAlias(typings, inner);
      rest.shift();
    }
    return [this.wayTo(symbol, isValue, label), ...rest.map((name) => `.${name}`)];
  }

  private wayTo(symbol: ts.Symbol, isValue: boolean, label: string): Exported | Alias {
    const { typings, probe } = this;
    const identity = identityOf(typings, symbol);
    if (identity === undefined) throw unnamed(label, NOT_FOUND);
    const known = this.exported.get(identity) ?? (isValue ? undefined : this.aliases.get(identity));
    if (known) return known;

    const declarations = typings.declarationsOf(symbol).filter((one) => !!one);
    const home = this.homeOf(declarations[0]);
    if (!probe.modules.has(home)) this.wanted.add(home);
    const alias = isValue ? undefined : declarations.find((one) => ALIAS.test(one.getText()));
    if (alias) return this.repeat(identity, symbol.name, alias);
    if (probe.modules.get(home) || isPath(home))
      throw unnamed(label, "the library does not export");
    throw unnamed(label, `comes from "${home}". Install that, or its @types`);
  }

  /** An alias only names a type, so a copy of it is the same type. */
  private repeat(identity: string, name: string, declaration: ts.Node): Alias {
    const { typeParameters = [], type } = declaration as ts.TypeAliasDeclaration;
    const alias: Alias = { name, definition: [] };
    const earlier = new Set(this.aliases.keys());
    this.aliases.set(identity, alias);
    try {
      const piece = parseAlias(`${typeParametersText([...typeParameters])} = ${type.getText()}`);
      alias.definition.push(...this.snippetOf(piece, type));
      return alias;
    } catch (error) {
      // Those that were finished on the way may mention this one.
      for (const one of this.aliases.keys()) if (!earlier.has(one)) this.aliases.delete(one);
      throw error;
    }
  }

  /** The module of `declare module "url"`, or else that of the file. */
  private homeOf(declaration: ts.Node): string {
    for (let node = declaration; node.parent; node = node.parent) {
      const { name, body } = node as ts.ModuleDeclaration;
      const [, declared] = (body && /^["'](\w.*)["']$/.exec(name?.getText() ?? "")) || [];
      if (declared) return declared;
    }
    return this.specifierFor(declaration.getSourceFile().fileName);
  }

  /** The scope's own file may get another version of a package than the written file would. */
  private moduleAt(specifier: string, scope: ts.Node | undefined): ts.Symbol | undefined {
    const { checker, enums, files, symbolsAt, treeOf } = this.typings;
    const { fileName = "", text = "" } = scope?.getSourceFile() ?? {};
    const positions = Array.from(text.matchAll(IMPORT)).flatMap(({ 0: all, 1: name, index }) =>
      name === specifier ? [index + all.length - 2] : [],
    );
    const written = (positions.length > 0 ? symbolsAt(fileName, positions) : []).find(
      (one) => one && one.flags & enums.SymbolFlags.Module,
    );
    if (written || !isPath(specifier)) return written ?? this.probe.modules.get(specifier);
    // TypeScript has printed an import that the file does not have.
    const stem = stemOf(
      specifier.startsWith(".") ? posix.join(fileName, "..", specifier) : specifier,
    );
    const file = files.find((one) => stemOf(one) === stem);
    return file === undefined ? undefined : checker.getSymbolAtLocation(treeOf(file)!);
  }
}

const isPath = (specifier: string): boolean => /^(?:\.|\/|[A-Za-z]:\/)/.test(specifier);

const stemOf = (path: string): string =>
  path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "").replace(/\/(?:index)?$/, "");
