import type * as Runtime from "../../runtime/index.js";
import type { Node } from "../1-parse/ast.js";
import type { Use } from "./chain.js";
import { Edits } from "./edits.js";
import type { Openers } from "../2-analyse/recognise.js";
import type { Region } from "./region.js";

/** The temporary variables of one function. A getter that re-enters it gets its own. */
export type Temporaries = Set<string>;

/** What holds at one place in the source. */
export interface Context {
  readonly region: Region | undefined;
  /** Whether this code can run before its `using` has, as a hoisted function can. */
  readonly mayRunEarly: boolean;
  /** There are none in parameters and class fields, where no `var` can be declared. */
  readonly temporaries: Temporaries | undefined;
  /** How many receivers are being held while this code computes a method's name. */
  readonly held: number;
}

export type Visit = (node: Node, context: Context, use?: Use) => void;

/** What is being written for one file. */
export class Output {
  readonly edits: Edits;
  /** The regions that the output opens. */
  readonly regions: Region[] = [];
  regionCount = 0;
  /** Edits that can be decided only when the whole file has been seen. */
  readonly afterwards: (() => void)[] = [];
  readonly helpers = new Set<string>();
  /** Starts every generated name, and occurs nowhere in the source. */
  readonly prefix: string;
  /** Where a statement starts that may follow one with no semicolon. */
  readonly statementStarts = new Set<number>();

  constructor(
    source: string,
    readonly openers: Openers,
  ) {
    this.edits = new Edits(source);
    let attempt = 0;
    while (source.includes(`_u${attempt || ""}$`)) attempt++;
    this.prefix = `_u${attempt || ""}$`;
  }

  helper(name: keyof typeof Runtime): string {
    this.helpers.add(name);
    return this.prefix + name;
  }

  /** What has to precede a `(` at this position, lest it continue the line above. */
  separatorAt(position: number): string {
    return this.statementStarts.delete(position) ? ";" : "";
  }
}

/** An expression for the region in force, for a region that is nested in it. */
export function enclosing({ region, mayRunEarly }: Context): string {
  if (!region) return "void 0";
  region.uses++;
  return mayRunEarly ? region.ensured() : region.variable;
}
