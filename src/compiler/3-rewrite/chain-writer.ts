// A chain becomes a flat sequence, so that a thousand calls need no deep nesting:
//
//   a.tie(x)      (t = a, call(tie(t, t.tie, "a.tie"), t, x))
//   a.last        (t = a, last(t, t.last))
//   a.last = x    (t = a, setLast(t)).last = x
//   a?.b.tie(x)   (when((t = a))?.last((t = t.b, call(tie(…), t, x))))
//
// `tie` and the like are the region's variables. Arguments may reuse `t`, since it has been read by then.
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
import { Lookups, quote, type Refinable } from "./lookups.js";
import type { Context, Output } from "./output.js";

interface Plan {
  readonly chain: Chain;
  readonly texts: readonly string[];
  readonly refinable: readonly (Refinable | undefined)[];
  readonly callerOf: (index: number) => Link | undefined;
  readonly use: Use | undefined;
}

function isSuperMember(node: Node): boolean {
  return isMember(node) && node.object.type === "Super";
}

/** Writes the sequence for a chain that holds a refinable member. */
export class ChainWriter {
  private readonly lookups: Lookups;
  private readonly links: readonly Link[];
  /** The last link that is taken apart. What follows it stays as it is written. */
  private readonly final: number;
  private readonly deletion: Node | undefined;
  private readonly shortCircuits: boolean;
  private nullChecksLeft: number;

  constructor(
    private readonly plan: Plan,
    private readonly context: Context,
    private readonly output: Output,
  ) {
    const { chain, refinable, callerOf, use } = plan;
    this.lookups = new Lookups(context, output);
    this.links = chain.links;
    // The last method of `(a?.b().#c)()` would otherwise lose its receiver.
    const last = this.links.length - 1;
    const member = callerOf(last) ? last : refinable.map(Boolean).lastIndexOf(true);
    this.final = member < last && callerOf(member) ? member + 1 : member;
    this.nullChecksLeft = this.links.slice(0, this.final + 1).filter(isOptional).length;
    this.shortCircuits = this.nullChecksLeft > 0;
    this.deletion = this.shortCircuits && use && "deletion" in use ? use.deletion : undefined;
  }

  write(): void {
    const { links, final, plan } = this;
    this.enclose();
    for (let index = 0; index <= final; index++) {
      const caller = plan.callerOf(index);
      const refinable = plan.refinable[index];
      // A method has to keep its receiver where the sequence breaks between it and its call.
      const breaks =
        caller && !isSuperMember(links[index]) && (isOptional(caller) || index === final);
      if (refinable && !caller) this.writeAccess(index, refinable);
      else if (refinable || breaks) this.writeMethod(index++, caller!, refinable);
      else if (isOptional(links[index])) this.writeOptional(index);
    }
  }

  private enclose(): void {
    const { deletion, links, final, output } = this;
    const { edits } = output;
    const last = links[links.length - 1];
    const start = last.start!;

    if (deletion) edits.replace(deletion.start!, deletion.start! + "delete".length, "!!");
    edits.open(start, output.separatorAt(start));
    if (this.shortCircuits) {
      edits.open(start, `(${output.helper("when")}((${this.lookups.receiver()} = `);
      edits.close(last.end!, deletion ? ")) !== false)" : ")))");
    } else {
      // Without a short circuit the rest stays outside, where it can still be assigned to.
      edits.open(start, `(${this.lookups.receiver()} = `);
      if (this.plan.refinable[final]?.use !== "write") edits.close(links[final].end!, ")");
    }

    // An anonymous function would take the temporary's name.
    const { base } = this.plan.chain;
    if (isFunction(unwrap(base)) || unwrap(base).type === "ClassExpression") {
      edits.open(base.start!, "(0, ");
      edits.close(base.end!, ")");
    }
  }

  private writeAccess(index: number, refinable: Refinable): void {
    const member = this.links[index] as Member;
    const { object, property } = member;
    const { edits } = this.output;
    const text =
      this.before(member) + this.assignment(index) + this.lookups.access(member, refinable);
    // What is assigned to ends its chain, and is never optional.
    if (refinable.use === "write") {
      return edits.replace(object.end!, property.start!, `${text})${member.computed ? "[" : "."}`);
    }
    edits.replace(object.end!, property.start!, "");
    edits.replace(property.start!, member.end!, text);
  }

  private writeMethod(index: number, caller: Link, refinable: Refinable | undefined): void {
    const { output, context } = this;
    const { edits } = output;
    const member = this.links[index] as Member;
    const { object, property } = member;
    const receiver = this.lookups.receiver();
    const call = this.links[index + 1] === caller && isCall(caller) ? caller : undefined;
    const rest = `${quote(this.plan.texts[index])}${isOptional(caller) ? ", true" : ""})`;

    // A shared variable is safe only until other code runs, so there the method is bound at once.
    const isBound = context.isSharing || !call;
    const [head, tail] = isBound
      ? this.lookups.boundMethod(member, refinable, rest)
      : this.lookups.method(member, refinable, rest);
    let before = this.before(member);
    let after: string;
    const assignment = this.assignment(index + 1);
    const callee = (method: string): [string, string] =>
      isBound
        ? [assignment + method, call ? "(" : ""]
        : [
            `${assignment}${output.helper("call")}(${method}`,
            `, ${receiver}${call.arguments.length ? ", " : ""}`,
          ];
    if (call && isOptional(call)) {
      const method = this.lookups.temporary("k");
      before += `${method} = `;
      after = this.nullCheck() + callee(method).join("");
    } else {
      const [start, end] = callee("");
      [before, after] = [before + start, end];
    }

    if (member.computed) {
      edits.replace(object.end!, property.start!, before + head);
      edits.replace(property.end!, member.end!, tail + after);
    } else {
      // At the name, so that a stack trace points at the line that it is on.
      edits.replace(object.end!, property.start!, "");
      edits.replace(property.start!, property.end!, before + head + tail + after);
    }
    if (call) edits.replace(member.end!, argumentsStart(call), "");
  }

  /** An optional link that is no method call, but has to skip those that follow it. */
  private writeOptional(index: number): void {
    const link = this.links[index] as Member | Call;
    const value = this.lookups.receiver();
    const from = subjectOf(link).end!;
    const head = `${this.nullCheck()}${value} = `;
    const { edits } = this.output;
    if (isMember(link)) {
      edits.replace(from, link.property.start!, `${head}${value}${link.computed ? "[" : "."}`);
    } else if (isSuperMember(unwrap(subjectOf(link)))) {
      // Every other method has been taken apart.
      const call = `${this.output.helper("call")}(${value}, this${link.arguments.length ? ", " : ""}`;
      edits.replace(from, argumentsStart(link), head + call);
    } else edits.replace(from, argumentsStart(link), `${head}${value}(`);
  }

  /** What ends the step before a member. */
  private before(member: Member): string {
    return isOptional(member) ? this.nullCheck() : ", ";
  }

  /** What takes the value of the step that ends with this link. */
  private assignment(index: number): string {
    return index < this.final ? `${this.lookups.receiver()} = ` : this.deletion ? "delete " : "";
  }

  private nullCheck(): string {
    return --this.nullChecksLeft > 0 ? "))?.((" : "))?.last((";
  }
}
