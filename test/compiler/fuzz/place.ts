import { either, node, optional } from "./tree";

const DEEPEST = 9;

/**
 * One way to write a kind of node. `write` is given the place, and so is `isAllowed`.
 * A rule that is `last` nests nothing much, and is still taken when the program is big enough.
 */
export const rule = (weight, write, isAllowed = () => true) => ({ weight, write, isAllowed });
export const last = (...args) => ({ ...rule(...args), isLast: true });

/** A point in a program that is being generated, with what may be written there. */
export class Place {
  /** Variables that hold things, and `this` where it is one. */
  things = ["o"];
  /** `await` and `yield`, where they are allowed. */
  suspends = [];
  hasSuper = false;
  isTopLevel = true;
  isInnerRegion = false;
  depth = 0;

  /** `program` has the grammar, the language, and what is left of the size. */
  constructor(program) {
    Object.assign(this, program.random, { program });
  }

  with(changes) {
    return Object.assign(Object.create(Place.prototype), this, changes);
  }

  seeing(...names) {
    return this.with({ things: [...this.things, ...names] });
  }

  /** Inside a function that has a `this` of its own. */
  apart() {
    const things = this.things.filter((name) => name !== "this");
    return this.with({ things, hasSuper: false, suspends: [] });
  }

  write(kind) {
    const isFull = this.depth >= DEEPEST || this.program.size <= 0;
    const rules = this.program.grammar[kind].filter(
      ({ isLast, isAllowed }) => (isLast || !isFull) && isAllowed(this),
    );
    const { write, isLast } = this.weighted(rules, ({ weight }) => weight);
    if (!isLast) this.program.size--;
    return node(kind, write(isLast ? this : this.with({ depth: this.depth + 1 })));
  }

  /** Gives a thing, unless it slips, and needs no parentheses before a dot. */
  operand() {
    return this.write("operand");
  }

  /** Gives a thing, unless it slips. */
  expression() {
    return this.write("expression");
  }

  /** Gives any value, or several. */
  argument() {
    return this.write("argument");
  }

  arguments() {
    const list = this.repeat(0, this.program.size > 0 ? 2 : 0, () => this.argument());
    return [
      "(",
      list.map((one, index) => optional([one, index < list.length - 1 ? ", " : ""])),
      ")",
    ];
  }

  statements(most = 2) {
    return this.repeat(1, most, () => this.write("statement"));
  }

  block(most) {
    return this.with({ isTopLevel: false }).statements(most);
  }

  /** Whether to write something that is likely to throw, or to give no thing. */
  slips() {
    return this.chance(this.program.slipRate);
  }

  thing() {
    return this.pick(...this.things);
  }

  fresh(prefix) {
    return `${prefix}${this.program.names++}`;
  }

  end() {
    return this.pick(";\n", "\n");
  }

  /** A name that gives a thing when it is read. */
  readName() {
    if (this.slips()) return this.pick("m", "g", "nil", "num", "absent");
    return this.program.hasGetter ? this.pick("a", "a", "p") : "p";
  }

  /** The inner refinement replaces `r` and adds `s`. A global install needs other names for that. */
  refinedMethod() {
    if (this.isInnerRegion) return this.pick(either("r", "innerR"), "s");
    return this.slips() ? either("s", "neverDefined") : "r";
  }

  /** A refined method is only for calls, so its name is not written where it would be read. */
  calledName() {
    return this.chance(0.5) ? this.refinedMethod() : this.pick("m", "g", "g", this.readName());
  }
}
