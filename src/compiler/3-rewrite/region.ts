import type { Names } from "../2-analyse/plan.js";

const MARKS = { call: "", read: ".", write: "=" };

/** A stretch of source with the same refinements, and the variables that it compiles to. */
export class Region {
  /** Whether one of its variables may be used before its `using` has run. */
  opensEarly = false;
  /** Each variable, by the key that it has in the runtime's region. */
  private readonly variables = new Map<string, string>();
  private readonly words: string[] = [];
  private readonly slots = new Map<string, string>();

  constructor(
    readonly id: string,
    private readonly names: Names,
    readonly parent: Region | undefined,
  ) {}

  /** The innermost region that may refine a call of this name. */
  forCall(name: string): Region | undefined {
    return this.names.isOpaque || this.names.calls.has(name) ? this : this.parent?.forCall(name);
  }

  /** The same for a read or an assignment. A later method hides an earlier accessor. */
  forAccess(name: string): Region | undefined {
    const isAccessor = this.names.accesses.has(name) || this.parent?.forAccess(name);
    return isAccessor ? this.forCall(name) : undefined;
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
