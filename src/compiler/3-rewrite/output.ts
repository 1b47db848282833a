import type * as Runtime from "../../runtime/index.js";
import type { Node } from "../1-parse/ast.js";
import { RUNTIME } from "../2-analyse/imports.js";
import type { Names, Plan } from "../2-analyse/plan.js";
import type { Warning } from "../compiled.js";
import { warningAt } from "../warnings.js";
import type { Use } from "./chain.js";
import { Edits } from "./edits.js";
import { Region } from "./region.js";

/** Keeps a generated function out of coverage reports. */
export const UNCOUNTED = "/* istanbul ignore next -- @preserve */";

/** The variables that one block declares for the generated code. */
export type Variables = Set<string>;

/** Some of the regions around a place, by their depth, and then some more. */
interface Overtaken {
  readonly from: number;
  readonly to: number;
  readonly others: Overtaken | undefined;
}

/** What holds at one place in the source. */
export interface Context {
  readonly region: Region | undefined;
  /** The regions whose `using` this code can run before, as a hoisted function can. */
  readonly overtaken: Overtaken | undefined;
  /** The function's own, so that a getter which re-enters it gets others. */
  readonly temporaries: Variables;
  /** Ends their names. Terser confuses a parameter's variable with one of that name in the body. */
  readonly suffix: string;
  /** Parameters and class fields can declare nothing, and share those of the code around them. */
  readonly isSharing: boolean;
  /** Those that are made afresh each time this code runs. A loop with no block has none. */
  readonly locals: Variables | undefined;
  /** How many receivers are being held while this code computes a method's name. */
  readonly held: number;
  /** Whether an engine's error may quote this code. */
  readonly isQuoted: boolean;
}

export type Visit = (node: Node, context: Context, use?: Use) => void;

/** What is being written for one file. */
export class Output {
  readonly edits: Edits;
  /** Edits that can be decided only when the whole file has been seen. The last is made first. */
  readonly afterwards: (() => void)[] = [];
  /** The region of each `using` and each object of methods. */
  readonly regions = new Map<Node, Region>();
  /** Hoisted functions, for a line of their own below the source, by their names. */
  readonly trailer = new Map<string, string>();
  /** Starts every generated name, and occurs nowhere in the source. */
  readonly prefix: string;
  /** For each place where a `(` would change the parse, what makes it safe and gives the text before it. */
  readonly guards = new Map<number, () => string>();
  /** The file's own, which exist from its start. */
  readonly topVariables: Variables = new Set();
  /** For each call of `refinement` that adopts linked objects of methods, the further arguments of `adopt`. */
  readonly adopted = new Map<Node, string[]>();
  readonly warnings: Warning[] = [];
  /** For each module, its exports by their names here. */
  readonly imports = new Map<string, Map<string, string>>();
  /** Babel lets the factory of `jest.mock` use only variables whose names start with "mock". */
  private readonly hasMocks: boolean;
  private count = 0;
  private functions = 0;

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

  /** What has to precede generated code that starts at this position. */
  guardAt(position: number): string {
    const guard = this.guards.get(position);
    this.guards.delete(position);
    return guard?.() ?? "";
  }

  newSuffix(): string {
    return `_${++this.functions}`;
  }

  /** For functions that are passed over, so that the names in the others do not depend on that. */
  skipSuffixes(count: number): void {
    this.functions += count;
  }

  warn(node: Node, message: string): void {
    this.warnings.push(warningAt(node, message));
  }
}

/** Whether code at this place may run before the region's `using` has. */
export function isEarly(region: Region, { overtaken }: Context): boolean {
  for (let range = overtaken; range; range = range.others)
    if (range.from <= region.depth && region.depth <= range.to) return true;
  return false;
}

/** An expression for the runtime's scope at this place. */
export function scopeAt(context: Context): string {
  const { region } = context;
  return region ? region.scope(isEarly(region, context)) : "void 0";
}

/** The context of code that may run before any `using` around it has. */
export function overtakingAll(context: Context, until?: Region): Context {
  const { region, overtaken } = context;
  if (!region || region === until) return context;
  const from = until ? until.depth + 1 : 0;
  const others = overtaken?.from === from ? overtaken.others : overtaken;
  return { ...context, overtaken: { from, to: region.depth, others } };
}
