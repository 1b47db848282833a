import { nameOf, type Member } from "../1-parse/ast.js";
import { scopeAt, type Context, type Output } from "./output.js";
import type { Region } from "./region.js";

/** A member that a refinement could answer for. */
export interface Refinable {
  readonly region: Region;
  readonly use: "call" | "read" | "write";
  /** Whether it may send a refined name. */
  readonly sends: boolean;
}

export const quote = (text: string): string => JSON.stringify(text).replace(/[\u2028\u2029]/g, " ");

/** The expressions that find a member on the receiver that a chain has got to. */
export class Lookups {
  constructor(
    private readonly context: Context,
    private readonly output: Output,
  ) {}

  /** An expression for the value that is read, or for the object on which to assign. */
  access(member: Member, { region, use }: Refinable): string {
    const [name, receiver] = [nameOf(member)!, this.receiver()];
    const slot = region.slot(name, use, this.context.overtaken.has(region));
    const read = member.computed ? `${receiver}[${quote(name)}]` : `${receiver}.${name}`;
    return use === "read" ? `${slot}(${receiver}, ${read})` : `${slot}(${receiver})`;
  }

  /** An expression for the function to call, in two parts that go around a computed name. */
  method(member: Member, refinable: Refinable | undefined, rest: string): [string, string] {
    const { output, context } = this;
    const receiver = this.receiver();
    if (!refinable) return this.plainRead(member);
    const { region, sends } = refinable;
    const isEarly = context.overtaken.has(region);
    const [open, close] = sends
      ? [`${output.helper("within")}(${scopeAt(context)}, `, ")"]
      : ["", ""];
    if (member.computed) {
      const key = this.temporary("k");
      const conversion = `${key} = ${output.helper("key")}(${receiver}, (`;
      return [
        `${open}${region.keyed(isEarly)}(${receiver}, ${conversion}`,
        `)), ${receiver}[${key}], ${rest}${close}`,
      ];
    }
    const name = nameOf(member)!;
    return [
      `${open}${region.slot(name, "call", isEarly)}(${receiver}, ${receiver}.${name}, `,
      rest + close,
    ];
  }

  boundMethod(member: Member, refinable: Refinable | undefined, rest: string): [string, string] {
    const { output } = this;
    if (!refinable) {
      const [head, tail] = this.plainRead(member);
      return [`${output.helper("bound")}(${this.receiver()}, ${head}`, `${tail})`];
    }
    const head = `${output.helper("method")}(${scopeAt(this.context)}, ${this.receiver()}, `;
    return member.computed ? [`${head}(`, `), ${rest}`] : [`${head}"${nameOf(member)}", `, rest];
  }

  private plainRead({ computed, property }: Member): [string, string] {
    const name = this.output.source.slice(property.start!, property.end!);
    return computed ? [`${this.receiver()}[`, "]"] : [`${this.receiver()}.${name}`, ""];
  }

  receiver(): string {
    return this.temporary(`t${this.context.held || ""}`);
  }

  temporary(name: string): string {
    const variable = this.output.prefix + (this.context.isSharing ? `shared_${name}` : name);
    this.context.temporaries.add(variable);
    return variable;
  }
}
