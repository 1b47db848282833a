import { nameOf, type Member } from "../1-parse/ast.js";
import { isEarly, scopeAt, type Context, type Output } from "./output.js";
import type { Region } from "./region.js";

/** A member that a refinement could answer for. */
export interface Refinable {
  readonly region: Region;
  /** A method that is looked up is called by other code, with `.call`. */
  readonly use: "call" | "look up" | "read" | "write";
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
  access(member: Member, { region, use, sends }: Refinable, text: string): string {
    const [name, receiver] = [nameOf(member)!, this.receiver()];
    const slot = region.slot(name, use === "look up" ? "call" : use, isEarly(region, this.context));
    const read = member.computed ? `${receiver}[${quote(name)}]` : `${receiver}.${name}`;
    if (use === "write") return `${slot}(${receiver})`;
    if (use === "read") return `${slot}(${receiver}, ${read})`;
    return this.within(sends).join(`${slot}(${receiver}, ${read}, ${quote(text)}, true)`);
  }

  /** An expression for the function to call, in two parts that go around a computed name. */
  method(member: Member, refinable: Refinable | undefined, rest: string): [string, string] {
    const { output, context } = this;
    const receiver = this.receiver();
    if (!refinable) return this.plainRead(member, rest);
    const { region, sends } = refinable;
    const early = isEarly(region, context);
    const [open, close] = this.within(sends);
    if (member.computed) {
      const key = this.temporary("k");
      const conversion = `${key} = ${output.helper("key")}(${receiver}, (`;
      return [
        `${open}${region.keyed(early)}(${receiver}, ${conversion}`,
        `)), ${receiver}[${key}], ${rest}${close}`,
      ];
    }
    const name = nameOf(member)!;
    return [
      `${open}${region.slot(name, "call", early)}(${receiver}, ${receiver}.${name}, `,
      rest + close,
    ];
  }

  boundMethod(member: Member, refinable: Refinable | undefined, rest: string): [string, string] {
    const { output } = this;
    if (!refinable) {
      const [head, tail] = this.plainRead(member, rest);
      return [`${output.helper("bound")}(${this.receiver()}, ${head}`, `${tail})`];
    }
    const head = `${output.helper("method")}(${scopeAt(this.context)}, ${this.receiver()}, `;
    return member.computed ? [`${head}(`, `), ${rest}`] : [`${head}"${nameOf(member)}", `, rest];
  }

  /** Checked by the runtime, since the engine's own error would name the temporary. */
  private plainRead({ computed, property }: Member, rest: string): [string, string] {
    const name = this.output.source.slice(property.start!, property.end!);
    const head = `${this.output.helper("callable")}(${this.receiver()}`;
    return computed ? [`${head}[`, `], ${rest}`] : [`${head}.${name}, `, rest];
  }

  private within(sends: boolean): [string, string] {
    return sends ? [`${this.output.helper("within")}(${scopeAt(this.context)}, `, ")"] : ["", ""];
  }

  receiver(): string {
    return this.temporary(`t${this.context.held || ""}`);
  }

  temporary(name: string): string {
    const { isSharing, suffix, temporaries } = this.context;
    const variable = this.output.prefix + (isSharing ? `shared_${name}` : name) + suffix;
    temporaries.add(variable);
    return variable;
  }
}
