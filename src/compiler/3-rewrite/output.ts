import type * as Runtime from "../../runtime/index.js";
import type { Node } from "../1-parse/ast.js";
import { RUNTIME } from "../2-analyse/imports.js";
import type { Names, Plan } from "../2-analyse/plan.js";
import type { Use } from "./chain.js";
import { Edits } from "./edits.js";
import { Region } from "./region.js";

/** The variables that one block declares for the generated code. */
export type Variables = Set<string>;

/** What holds at one place in the source. */
export interface Context {
  readonly region: Region | undefined;
  /** The regions whose `using` this code can run before, as a hoisted function can. */
  readonly overtaken: ReadonlySet<Region>;
  /** The function's own, so that a getter which re-enters it gets others. */
  readonly temporaries: Variables;
  /** Parameters and class fields can declare nothing, and share those of the code around them. */
  readonly isSharing: boolean;
  /** Those that are made afresh each time this code runs. A loop with no block has none. */
  readonly locals: Variables | undefined;
  /** How many receivers are being held while this code computes a method's name. */
  readonly held: number;
}

export type Visit = (node: Node, context: Context, use?: Use) => void;

/** What is being written for one file. */
export class Output {
  readonly edits: Edits;
  /** Edits that can be decided only when the whole file has been seen. The last is made first. */
  readonly afterwards: (() => void)[] = [];
  /** The region of each `using` and each object of methods. */
  readonly regions = new Map<Node, Region>();
  /** Hoisted functions, for a line of their own below the source. */
  readonly trailer: string[] = [];
  /** Starts every generated name, and occurs nowhere in the source. */
  readonly prefix: string;
  /** Where a statement starts that may follow one with no semicolon. */
  readonly statementStarts = new Set<number>();
  /** For each module, its exports by their names here. */
  readonly imports = new Map<string, Map<string, string>>();
  /** Babel lets the factory of `jest.mock` use only variables whose names start with "mock". */
  private readonly hasMocks: boolean;
  private count = 0;

  constructor(
    readonly source: string,
    readonly plan: Plan,
  ) {
    this.edits = new Edits(source);
    this.hasMocks = source.includes("jest.mock");
    const start = this.hasMocks ? "mock_u" : "_u";
    let attempt = 0;
    while (source.includes(`${start}${attempt || ""}$`)) attempt++;
    this.prefix = `${start}${attempt || ""}$`;
  }

  newRegion(node: Node, names: Names, parent: Region | undefined): Region {
    const region = new Region(this.prefix + ++this.count, names, parent);
    this.regions.set(node, region);
    return region;
  }

  helper(name: keyof typeof Runtime): string {
    // TypeScript keeps the name of a namespace, and renames any other import.
    if (this.hasMocks && this.plan.isModule)
      return `${this.import(RUNTIME, "*", `${this.prefix}runtime`)}.${name}`;
    return this.import(RUNTIME, name, this.prefix + name);
  }

  import(specifier: string, exported: string, local?: string): string {
    const names = this.imports.get(specifier) ?? new Map<string, string>();
    if (!names.has(exported))
      names.set(exported, local ?? `${this.prefix}${exported}${++this.count}`);
    this.imports.set(specifier, names);
    return names.get(exported)!;
  }

  /** The end of a call of `open` or `own`. Only code that needs accessors brings them along. */
  lastArgument(region: Region): string {
    return region.hasAccesses ? `, ${this.helper("accessors")})` : ")";
  }

  /** What has to precede a `(` at this position, lest it continue the line above. */
  separatorAt(position: number): string {
    return this.statementStarts.delete(position) ? ";" : "";
  }
}

/** An expression for the runtime's scope at this place. */
export function scopeAt({ region, overtaken }: Pick<Context, "region" | "overtaken">): string {
  return region ? region.scope(overtaken.has(region)) : "void 0";
}

/** The context of code that may run before any `using` around it has. */
export function overtakingAll(context: Context, until?: Region): Context {
  const overtaken = new Set(context.overtaken);
  for (let { region } = context; region && region !== until; region = region.parent)
    overtaken.add(region);
  return { ...context, overtaken };
}
