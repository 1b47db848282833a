// A chain becomes a flat sequence, so that a thousand calls need no deep nesting:
//
//   a.b(x)?.c()   ((t = a, t = call(b(t, t.b), t, x)) is nullish ? void 0 : (call(c(t, t.c), t)))
//
// `b` and `c` are the region's resolvers. Arguments may reuse `t`, since it has been read by then.
import {
  argumentsStart,
  isCall,
  isFunction,
  isMember,
  unwrap,
  type Call,
  type Member,
  type Node,
} from "../1-parse/ast.js";
import { isOptional, subjectOf, type Chain, type Link, type Use } from "./chain.js";
import type { Context, Output, Temporaries } from "./output.js";
import type { Region } from "./region.js";

interface Plan {
  readonly chain: Chain;
  readonly texts: readonly string[];
  readonly refinable: readonly boolean[];
  readonly callerOf: (index: number) => Link | undefined;
  readonly use: Use | undefined;
}

/** Writes the sequence for a chain that holds a refinable call. */
export class ChainWriter {
  readonly temporaries: Temporaries;
  private readonly region: Region;
  private readonly links: readonly Link[];
  /** The last method that is taken apart. What follows it stays as it is written. */
  private readonly final: number;
  private readonly deletion: Node | undefined;
  private nullChecksLeft: number;

  constructor(
    private readonly plan: Plan,
    private readonly context: Context,
    private readonly output: Output,
  ) {
    const { chain, refinable, callerOf, use } = plan;
    this.links = chain.links;
    this.region = context.region!;
    this.temporaries = context.temporaries ?? new Set();
    // A private method in `(a?.b().#c)()` would otherwise lose its receiver.
    const last = this.links.length - 1;
    this.final = callerOf(last) ? last : refinable.lastIndexOf(true);
    this.nullChecksLeft = this.links.slice(0, this.final + 2).filter(isOptional).length;
    this.deletion = this.nullChecksLeft > 0 && use && "deletion" in use ? use.deletion : undefined;
  }

  /** Returns the position at which the sequence ends. */
  write(): number {
    const { links, final, plan } = this;
    const end = this.enclose();
    for (let index = 0; index <= final; index++) {
      const caller = plan.callerOf(index);
      const isPrivate = caller && (links[index] as Member).property.type === "PrivateName";
      if (plan.refinable[index] || (isPrivate && (isOptional(caller) || index === final))) {
        this.writeMethod(index++, caller!);
      } else if (isOptional(links[index])) this.writeOptional(index);
    }
    return end;
  }

  private enclose(): number {
    const { context, deletion, links, output, region, temporaries } = this;
    const { edits } = output;
    const shortCircuits = this.nullChecksLeft > 0;
    const last = links[links.length - 1];
    const start = last.start!;
    // Without a short circuit the rest stays outside, where it can still be assigned to.
    const end = (shortCircuits ? last : (links[this.final + 1] ?? last)).end!;

    region.uses++;
    if (deletion) edits.replace(deletion.start!, deletion.start! + "delete".length, "!!");
    edits.open(start, output.separatorAt(start));
    if (!context.temporaries) {
      edits.open(start, () => `(((${[...temporaries].join(", ")}) => `);
      edits.close(end, ")())");
    }
    const guard = context.mayRunEarly ? `${region.ensured()}, ` : "";
    edits.open(start, `${shortCircuits ? "((" : "("}${guard}${this.receiver()} = `);
    edits.close(end, shortCircuits ? "))" : ")");

    // An anonymous function would take the temporary's name.
    const { base } = this.plan.chain;
    if (isFunction(unwrap(base)) || unwrap(base).type === "ClassExpression") {
      edits.open(base.start!, "(0, ");
      edits.close(base.end!, ")");
    }
    return end;
  }

  private writeMethod(index: number, caller: Link): void {
    const { output, region } = this;
    const { edits } = output;
    const member = this.links[index] as Member;
    const { object, property } = member;
    const receiver = this.receiver();
    const call = this.links[index + 1] === caller && isCall(caller) ? caller : undefined;

    let before = isOptional(member) ? this.nullCheck(receiver) : ", ";
    let after = `, ${receiver}`;
    const assignment = index < this.final ? `${receiver} = ` : this.deletion ? "delete " : "";
    if (call && isOptional(call)) {
      const method = this.temporary("k");
      before += `${method} = `;
      after = `${this.nullCheck(method)}${assignment}${output.helper("call")}(${method}${after}`;
    } else before += `${assignment}${output.helper(call ? "call" : "bind")}(`;
    if (!call) after += ")";

    const text = JSON.stringify(this.plan.texts[index]).replace(/[\u2028\u2029]/g, " ");
    const rest = `${text}${isOptional(caller) ? ", true" : ""})`;
    if (member.computed) {
      const name = this.temporary("k");
      const lookup = `${output.helper("keyed")}(${region.variable}, ${receiver}`;
      const conversion = `${name} = ${output.helper("key")}(${receiver}, (`;
      edits.replace(object.end!, property.start!, `${before}${lookup}, ${conversion}`);
      edits.replace(property.end!, member.end!, `)), ${receiver}[${name}], ${rest}${after}`);
    } else {
      const lookup =
        property.type === "PrivateName"
          ? `${receiver}.#${property.id.name}`
          : this.namedLookup((property as { name: string }).name, rest);
      // At the name, so that a stack trace points at the line that it is on.
      edits.replace(object.end!, property.start!, "");
      edits.replace(property.start!, property.end!, before + lookup + after);
    }
    if (call) edits.replace(member.end!, argumentsStart(call), call.arguments.length ? ", " : "");
  }

  private namedLookup(name: string, rest: string): string {
    const receiver = this.receiver();
    return `${this.region.resolver(name)}(${receiver}, ${receiver}.${name}, ${rest}`;
  }

  /** An optional link that is no method call, but has to skip those that follow it. */
  private writeOptional(index: number): void {
    const link = this.links[index] as Member | Call;
    const value = this.receiver();
    const from = subjectOf(link).end!;
    const head = `${this.nullCheck(value)}${value} = `;
    const { edits } = this.output;
    if (isMember(link)) {
      edits.replace(from, link.property.start!, `${head}${value}${link.computed ? "[" : "."}`);
    } else if (index > 0 && this.plan.callerOf(index - 1)) {
      // Every other method has been taken apart, so this is `super.name?.()`.
      const call = `${this.output.helper("call")}(${value}, this${link.arguments.length ? ", " : ""}`;
      edits.replace(from, argumentsStart(link), head + call);
    } else edits.replace(from, argumentsStart(link), `${head}${value}(`);
  }

  private nullCheck(value: string): string {
    const next = --this.nullChecksLeft > 0 ? "||" : `? ${this.deletion ? "true" : "void 0"} :`;
    return `) === null || ${value} === void 0 ${next} (`;
  }

  private receiver(): string {
    return this.temporary(`t${this.context.held || ""}`);
  }

  private temporary(name: string): string {
    this.temporaries.add(this.output.prefix + name);
    return this.output.prefix + name;
  }
}
