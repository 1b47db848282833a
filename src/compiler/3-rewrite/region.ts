import type { Names } from "../2-analyse/plan.js";
import type { Name } from "../2-analyse/value.js";
import { countPassing } from "../search.js";

const MARKS = { call: "", read: ".", write: "=" };

/** No name has a space, so this stands for all those of a region whose names are unknown. */
const ANY = " ";

/** Regions that each lie in the one before, by the names that they refine. A file may have thousands. */
interface Lineage {
  readonly parent: Region | undefined;
  readonly byWord: Map<string, Region[]>;
  last?: Region;
}

/** A stretch of source with the same refinements, and the variables that it compiles to. */
export class Region {
  /** Whether one of its variables may be used before its `using` has run. */
  opensEarly = false;
  /** Each variable, by the key that it has in the runtime's region. */
  private readonly variables = new Map<string, string>();
  private readonly words: string[] = [];
  private readonly slots = new Map<string, string>();
  /** How many regions lie around it. */
  readonly depth: number;
  private readonly lineage: Lineage;

  constructor(
    readonly id: string,
    private readonly names: Names,
    parent: Region | undefined,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    const continues = parent && parent.lineage.last === parent;
    this.lineage = continues ? parent.lineage : { parent, byWord: new Map() };
    this.lineage.last = this;
    const { byWord } = this.lineage;
    const accesses = Array.from(names.accesses.keys(), (name) => `.${name}`);
    for (const word of [...names.calls, ...accesses, ...(names.isOpaque ? [ANY] : [])])
      if (!byWord.get(word)?.push(this)) byWord.set(word, [this]);
  }

  /** The innermost region that is known to refine this name. */
  forName(word: string): Region | undefined {
    const { byWord, parent } = this.lineage;
    const regions = byWord.get(word);
    const found = regions?.[countPassing(regions, ({ depth }) => depth <= this.depth) - 1];
    return found ?? parent?.forName(word);
  }

  /** The innermost region that may refine a call of this name. */
  forCall(name: string): Region | undefined {
    const [known, opaque] = [this.forName(name), this.forName(ANY)];
    return known && (!opaque || known.depth > opaque.depth) ? known : opaque;
  }

  /** The same for a read or an assignment. A later method hides an earlier accessor. */
  forAccess(name: string): Region | undefined {
    return this.getterNamed(name) && this.forCall(name);
  }

  /** The same for a member with a dot, where a region need not know the name. */
  forMember(name: string): Region | undefined {
    return this.names.mayHaveAnyAccessor ? this : this.forAccess(name);
  }

  getterNamed(name: string): Name | undefined {
    return this.forName(`.${name}`)?.names.accesses.get(name);
  }

  /** A variable for each name, since the engine sees through a variable but not through a table. */
  slot(name: string, use: keyof typeof MARKS, isEarly: boolean): string {
    const word = MARKS[use] + name;
    if (!this.slots.has(word)) this.slots.set(word, `${this.words.push(word) - 1}`);
    return this.variable(this.slots.get(word)!, `${use === "call" ? "" : use}_${name}`, isEarly);
  }

  /** An expression for the runtime's scope. */
  scope(isEarly: boolean): string {
    return `${this.variable("scope", "", isEarly)}()`;
  }

  keyed(isEarly: boolean): string {
    return this.variable("keyed", "keyed", isEarly);
  }

  private variable(key: string, suffix: string, isEarly: boolean): string {
    this.opensEarly ||= isEarly;
    this.variables.set(key, this.id + suffix);
    return this.id + suffix;
  }

  get isUsed(): boolean {
    return this.variables.size > 0;
  }

  get hasAccesses(): boolean {
    return this.words.some((word) => /^[.=]/.test(word));
  }

  /** Each key of the runtime's region, with the variable that takes it. */
  entries(): [key: string, variable: string][] {
    return [...this.variables];
  }

  pattern(): string {
    return `{ ${this.entries()
      .map(([key, variable]) => `${key}: ${variable}`)
      .join(", ")} }`;
  }

  /** The runtime's `names` argument. */
  text(): string {
    return JSON.stringify(this.words.join(" "));
  }
}
