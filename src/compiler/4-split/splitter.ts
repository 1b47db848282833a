// `export const Dates = refinement(Date, { addDays, format })` becomes a constant for each of these,
// which a bundler drops unless some code refers to it:
//
//   home            {}
//   first, second   { addDays } and { format }
//   Dates           refinement(Date, joined(home, first, second))
//   Dates_addDays   handle(part(Date, home, first, "addDays")), and the same for `format`
import type * as Runtime from "../../runtime/index.js";
import { contains, isCall, unspread, unwrap, type Node } from "../1-parse/ast.js";
import { isWritten } from "../1-parse/scopes.js";
import { unfrozen } from "../2-analyse/lists.js";
import { plainText } from "../2-analyse/plain-name.js";
import { copyHandleOf, handleFor, isSpread } from "../2-analyse/shaking/definitions.js";
import type {
  Declaration,
  Definition,
  Item,
  Listed,
  Made,
} from "../2-analyse/shaking/definitions.js";
import { isInertMember } from "../2-analyse/shaking/inert.js";
import { isInstalled } from "../mentions.js";
import type { Module } from "../2-analyse/value.js";
import type { Edits } from "../3-rewrite/edits.js";
import { DeclarationWriter } from "./declarations.js";
import { droppableConstant, plainConstant, PURE, type Around } from "./droppable.js";
import {
  isPlainlyMethod,
  type Apart,
  type Piece,
  type PieceFinder,
  type Pieces,
} from "./pieces.js";
import type { Siblings } from "../2-analyse/shaking/siblings.js";

export interface Surroundings {
  readonly module: Module;
  readonly source: string;
  readonly edits: Edits;
  readonly finder: PieceFinder;
  /** Starts every generated name. */
  readonly prefix: string;
  readonly leavesItToMinifier: boolean;
  helper(name: keyof typeof Runtime): string;
  /** The name in this file of the watch on a list that is spread, if that list has one. */
  watchOf(list: Node): string | undefined;
}

export class Splitter {
  private readonly aparts = new Map<Made, Apart | undefined>();
  private readonly names = new Map<object, string>();

  private readonly droppable: (name: string) => Around;

  constructor(private readonly around: Surroundings) {
    // A minifier takes a pass for each function, and sees for itself that marked calls do nothing.
    this.droppable = around.leavesItToMinifier ? plainConstant : droppableConstant;
  }

  /** `declarations` are all of the file's, in their order. */
  write(declarations: readonly Declaration[], definitions: ReadonlyMap<Node, Definition>): void {
    // The constants that hold methods, with no pieces for one that stays whole.
    const objects = new Map<Node, Pieces | undefined>();
    for (const definition of definitions.values()) {
      for (const made of definition.kind === "listed" ? definition.items : [definition]) {
        if (made.kind !== "made") continue;
        const apart = this.around.finder.apartOf(made.node);
        this.aparts.set(made, apart);
        const whole = !apart && this.around.finder.droppableMethodsOf(made.node);
        if (whole) objects.set(unwrap(whole.init), undefined);
        for (const one of apart?.objects ?? [])
          if (one.declaration) objects.set(unwrap(one.declaration.init), one);
      }
    }

    const changed = declarations.filter(
      ({ init }) => definitions.has(unwrap(init)) || objects.has(unwrap(init)),
    );
    changed.forEach((declaration, index) => {
      const writer = new DeclarationWriter(
        declaration,
        this.around.edits,
        areNeighbours(changed[index - 1], declaration),
        isInstalled(this.around.module.file),
      );
      const definition = definitions.get(unwrap(declaration.init));
      if (!definition) this.writeObject(declaration, objects.get(unwrap(declaration.init)), writer);
      else if (definition.kind === "listed") this.writeList(definition, writer);
      else writer.declare(this.writeRefinement(definition, writer));
      writer.finish(!areNeighbours(declaration, changed[index + 1]));
    });
  }

  private writeObject(
    declaration: Declaration,
    object: Pieces | undefined,
    writer: DeclarationWriter,
  ): void {
    const whole = this.nameOf(declaration);
    if (object) this.constant(whole, this.writePieces(object, writer), writer);
    else this.writeWhole(whole, declaration.init, true, writer);
    writer.declare(whole);
  }

  /** Returns an expression for the whole object. */
  private writePieces(object: Pieces, writer: DeclarationWriter): string {
    const { top } = this.around.module.parsed;
    writer.write(` const ${this.nameOf(object)} = {};`);
    for (const piece of object.pieces) {
      const { members } = piece;
      // Any other is left for the bundler to judge.
      const isInert = members.every((member) => isInertMember(member, top));
      const [before, after] = (isInert ? this.droppable : plainConstant)(this.nameOf(piece));
      const value = "value" in members[0] && unwrap(members[0].value);
      if (isInert && value && isCall(value)) this.around.edits.open(value.start!, PURE);
      writer.write(`${before}{ `);
      writer.keep(members[0], members.at(-1));
      writer.write(` }${after}`);
    }
    const names = [object, ...object.pieces].map((one) => this.nameOf(one));
    const joined = `${PURE}${this.around.helper("joined")}(${names.join(", ")})`;
    return object.isFrozen ? `${PURE}Object.freeze(${joined})` : joined;
  }

  /** Returns the name of the whole refinement. */
  private writeRefinement(made: Made, writer: DeclarationWriter): string {
    const apart = this.aparts.get(made);
    const whole = this.nameOf(made);
    if (apart) {
      const [object] = apart.objects;
      const methods = object.declaration
        ? this.nameOf(object.declaration)
        : this.writePieces(object, writer);
      const call = `${PURE}${plainText(apart.callee) ?? this.textOf(apart.callee)}(${this.textOf(apart.target)}, ${methods})`;
      this.constant(whole, call, writer);
    } else this.writeWhole(whole, made.node, this.around.finder.isDroppable(made.node), writer);

    for (const { name } of made.value.names) {
      const value = apart ? this.partText(apart, apart.byName.get(name)!, name) : whole;
      this.handle(handleFor(made, name), value, writer);
    }
    for (const siblings of apart?.siblings ?? [])
      this.writeSiblings(siblings, made, apart!, writer);
    return whole;
  }

  private writeWhole(
    name: string,
    node: Node,
    isDroppable: boolean,
    writer: DeclarationWriter,
  ): void {
    const [before, after] = (isDroppable ? droppableConstant : plainConstant)(name);
    writer.write(`${before}(`);
    writer.keep(node);
    writer.write(`)${after}`);
  }

  private partText({ target, objects }: Apart, piece: Piece, name: string): string {
    const given = [this.textOf(target), this.nameOf(objects[0]), this.nameOf(piece)].join(", ");
    return piece.members.every((member) => isPlainlyMethod(member, this.around.module.parsed.top))
      ? `${PURE}${this.around.helper("methodPart")}(${given})`
      : `${PURE}${this.around.helper("part")}(${given}, ${JSON.stringify(name)})`;
  }

  /** A constant for each sibling that is used, so that a method keeps those that it calls and no more. */
  private writeSiblings(
    { parent, variables }: Siblings,
    made: Made,
    { byName, objects }: Apart,
    writer: DeclarationWriter,
  ): void {
    const { helper, edits } = this.around;
    for (const variable of variables) {
      const { binding, key, word } = variable;
      const uses = binding.references.filter(
        (path) => !isWritten(path) && objects.some(({ object }) => contains(object, path.node)),
      );
      if (uses.length === 0) continue;
      const name = word?.replace(/^[.=]/, "");
      const members =
        name === undefined
          ? this.nameOf(made)
          : byName.has(name)
            ? `${handleFor(made, name)}.value`
            : "void 0";
      const args = [this.textOf(parent), JSON.stringify(word ?? ""), members];
      if (name !== word) args.push(helper("accessors"));
      const value =
        name === undefined
          ? `${PURE}${helper("own")}(${args.join(", ")}).${key}`
          : `${PURE}${helper("sibling")}(${args.join(", ")})`;
      this.constant(this.nameOf(variable), value, writer);
      for (const { node } of uses) edits.replace(node.start!, node.end!, this.nameOf(variable));
    }
  }

  private writeList(list: Listed, writer: DeclarationWriter): void {
    const texts = new Map(
      list.items.map((item) => [
        item.node,
        item.kind === "made" ? this.writeRefinement(item, writer) : this.writeItem(item, writer),
      ]),
    );
    const textOf = (node: Node): string => {
      if (texts.has(node)) return texts.get(node)!;
      const inner = unfrozen(unspread(node));
      const items = `[${(inner as { elements: Node[] }).elements.map(textOf).join(", ")}]`;
      const text = inner === unwrap(unspread(node)) ? items : `${PURE}Object.freeze(${items})`;
      return node.type === "SpreadElement" ? `...${text}` : text;
    };
    const made = textOf(list.node);
    this.handle(list.handle, "{}", writer);
    const watched = `${PURE}${this.around.helper("watched")}(${list.handle}.value, ${made})`;
    this.constant(this.nameOf(list), watched, writer);
    writer.declare(this.nameOf(list));
  }

  /** Returns the item's text in the list. */
  private writeItem(item: Item, writer: DeclarationWriter): string {
    const { helper, watchOf } = this.around;
    const node = unspread(item.node);
    let text = plainText(node);
    if (text === undefined) this.writeWhole((text = this.nameOf(item)), node, false, writer);
    this.handle(item.handle, isSpread(item) ? `[...${text}]` : text, writer);
    if (!isSpread(item)) return text;
    const watch = watchOf(node);
    const copy = watch
      ? `${PURE}${helper("copied")}(${watch}.value)`
      : `${PURE}${helper("unsplit")}(${item.handle}.value)`;
    this.handle(copyHandleOf(item), copy, writer);
    return `...${item.handle}.value`;
  }

  private constant(name: string, value: string, writer: DeclarationWriter): void {
    writer.write(this.droppable(name).join(value));
  }

  private handle(name: string, value: string, writer: DeclarationWriter): void {
    this.constant(name, `${PURE}${this.around.helper("handle")}(${value})`, writer);
  }

  private nameOf(thing: object): string {
    if (!this.names.has(thing)) this.names.set(thing, `${this.around.prefix}${this.names.size}`);
    return this.names.get(thing)!;
  }

  private textOf({ start, end }: Node): string {
    return this.around.source.slice(start!, end!);
  }
}

function areNeighbours(first: Declaration | undefined, second: Declaration | undefined): boolean {
  if (!first || first.statement !== second?.statement) return false;
  const { statement } = first;
  const inner = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  const all = inner?.type === "VariableDeclaration" ? inner.declarations : [];
  return all[all.indexOf(first.declarator!) + 1] === second.declarator;
}
