/** A stretch of source with the same refinements, and the variables that it compiles to. */
export class Region {
  /** The function that sets the variables. */
  readonly opener: string;
  /** The function that lists the names for the runtime. */
  readonly lister: string;
  /** How many calls and inner regions rely on this one. */
  uses = 0;
  opensEarly = false;
  private readonly resolvers = new Map<string, string>();

  constructor(
    readonly variable: string,
    readonly sibling?: Region,
  ) {
    this.opener = `${this.variable}open`;
    this.lister = `${this.variable}names`;
  }

  /** A variable for each name, since the engine sees through a variable but not through a table. */
  resolver(name: string): string {
    if (!this.resolvers.has(name)) this.resolvers.set(name, `${this.variable}_${name}`);
    return this.resolvers.get(name)!;
  }

  /** An expression for the region, which opens it if its `using` has not run yet. */
  ensured(): string {
    if (!this.opensEarly) this.sibling?.ensured();
    this.opensEarly = true;
    return `${this.variable} || ${this.opener}()`;
  }

  variables(): string {
    return [this.variable, ...this.resolvers.values()].join(", ");
  }

  /** An expression that sets the variables from `from`, and gives it. */
  assignments(from: string): string {
    const each = Array.from(
      this.resolvers.values(),
      (name, index) => `${name} = ${from}[${index}], `,
    );
    return `(${each.join("")}${this.variable} = ${from})`;
  }

  listerDeclaration(): string {
    const names = Array.from(this.resolvers.keys(), (name) => `"${name}", (o) => "${name}" in o`);
    return `function ${this.lister}() { return [${names.join(", ")}]; }`;
  }
}
