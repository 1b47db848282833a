// A chain becomes a flat sequence, so that a thousand calls need no deep nesting:
//
//   a.tie(x)      (t = a, call(tie(t, t.tie, "a.tie"), t, x))
//   a.last        (t = a, last(t, t.last))
//   a.last = x    (t = a, setLast(t)).last = x
//   a.last.f(x)   (t = a, t = last(t, t.last), call(callable(t.f, "a.last.f"), t, x))
//   a?.b.tie(x)   (when((t = a))?.last((t = t.b, call(tie(…), t, x))))
//
// `tie` and the like are the region's variables. Arguments may reuse `t`, since it has been read by then.
import {
  isCall,
  isFunction,
  isMember,
  nameOf,
  unwrap,
  type Call,
  type Member,
  type Node,
} from "../1-parse/ast.js";
import { skipTrivia } from "../1-parse/trivia.js";
import {
  isOptional,
  subjectOf,
  textOf,
  textsOf,
  type Chain,
  type Link,
  type Use,
} from "./chain.js";
import { Lookups, quote, type Refinable } from "./lookups.js";
import type { Context, Output } from "./output.js";
import { mask, maskCallee } from "./quoting.js";

interface Plan {
  readonly chain: Chain;
  readonly refinable: readonly (Refinable | undefined)[];
  readonly callerOf: (index: number) => Link | undefined;
  readonly use: Use | undefined;
}

function isSuperMember(node: Node): boolean {
  return isMember(node) && node.object.type === "Super";
}

/** Writes the sequence for a chain that holds a refinable member. */
export class ChainWriter {
  /** The first link that is taken apart, and the last. The rest stays as it is written. */
  readonly firstBreak: number;
  private readonly final: number;
  private readonly lookups: Lookups;
  private readonly links: readonly Link[];
  private readonly texts: readonly string[];
  /** How many links at the start spell a setting, such as `process.env?.HOME`. */
  private readonly settings: number;
  /** What is nullish if those links have short-circuited. */
  private readonly optionalHolder: string | undefined;
  private readonly deletion: Node | undefined;
  private readonly shortCircuits: boolean;
  private readonly around: [before: string, after: string];
  private nullChecksLeft: number;

  constructor(
    private readonly plan: Plan,
    private readonly context: Context,
    private readonly output: Output,
  ) {
    const { chain, refinable, callerOf, use } = plan;
    const { links } = chain;
    this.lookups = new Lookups(context, output);
    this.links = links;
    this.texts = textsOf(chain);
    // The last method of `(a?.b().#c)()` would otherwise lose its receiver.
    let final = links.length - 1;
    while (final >= 0 && !refinable[final] && isMember(links[final]) && !callerOf(final)) final--;
    this.final = final;

    let settings = 0;
    while (output.plan.untouched.get(links[settings])?.isSetting) {
      if (isOptional(links[settings]))
        this.optionalHolder = this.texts[settings - 1] ?? textOf(chain.base);
      settings++;
    }
    this.settings = settings;

    let firstBreak = this.optionalHolder ? settings : -1;
    this.nullChecksLeft = Number(!!this.optionalHolder);
    for (let index = settings; index <= final; index++) {
      const isChecked = isOptional(links[index]);
      if (isChecked) this.nullChecksLeft++;
      if (firstBreak < 0 && (refinable[index] || isChecked || index === final)) firstBreak = index;
    }
    this.firstBreak = firstBreak;
    this.shortCircuits = this.nullChecksLeft > 0;
    this.deletion = this.shortCircuits && use && "deletion" in use ? use.deletion : undefined;
    this.around = context.isQuoted ? this.masking() : ["", ""];
  }

  write(): void {
    const { links, final, plan } = this;
    this.enclose();
    if (this.optionalHolder) this.writeOptionalSetting(this.optionalHolder);
    for (let index = this.settings; index <= final; index++) {
      const link = links[index];
      const caller = plan.callerOf(index);
      const refinable = plan.refinable[index];
      const isApart = index >= this.firstBreak;
      // A method has to keep its receiver where the sequence breaks between it and its call.
      const breaks = caller && !isSuperMember(link) && (isApart || isOptional(caller));
      if (refinable && !caller) this.writeAccess(index, refinable);
      else if (refinable || breaks) this.writeMethod(index++, caller!, refinable);
      else if (isOptional(link)) this.writeOptional(index);
      else if (isApart && !isMember(link))
        this.output.edits.close(
          subjectOf(link).end!,
          `, ${this.assignment(index)}${this.callee(index)}`,
        );
    }
  }

  /** Labelled with the last name in the sequence. */
  private masking(): [string, string] {
    const { links, final, plan } = this;
    const member = links
      .slice(0, final + 1)
      .filter(isMember)
      .pop()!;
    const label = (nameOf(member) ?? "value") + (member === links[final] ? "" : "(...)");
    if (plan.refinable[final]?.use === "write") return mask("value");
    return plan.use && "callee" in plan.use ? maskCallee(label) : mask(label);
  }

  private enclose(): void {
    const { deletion, links, final, output } = this;
    const { edits } = output;
    const [before, after] = this.around;
    const last = links[links.length - 1];
    const start = last.start!;

    if (deletion) edits.replace(deletion.start!, deletion.start! + "delete".length, "!!");
    edits.open(start, output.guardAt(start) + before);
    if (this.shortCircuits) {
      edits.open(start, `(${output.helper("when")}((${this.lookups.receiver()} = `);
      edits.close(last.end!, (deletion ? ")) !== false)" : ")))") + after);
    } else {
      // Without a short circuit the rest stays outside, where it can still be assigned to.
      edits.open(start, `(${this.lookups.receiver()} = `);
      if (this.plan.refinable[final]?.use !== "write") edits.close(links[final].end!, `)${after}`);
    }

    // An anonymous function would take the temporary's name.
    const { base } = this.plan.chain;
    if (isFunction(unwrap(base)) || unwrap(base).type === "ClassExpression") {
      edits.open(base.start!, "(0, ");
      edits.close(base.end!, ")");
    }
  }

  /** The setting stays whole, and only then is it asked whether that has short-circuited. */
  private writeOptionalSetting(holder: string): void {
    const value = this.lookups.receiver();
    const check = `, ${value} ?? ${holder}${this.nullCheck()}${value}`;
    this.output.edits.close(this.links[this.settings - 1].end!, check);
  }

  private writeAccess(index: number, refinable: Refinable): void {
    const member = this.links[index] as Member;
    const { object, property } = member;
    const { edits } = this.output;
    const text =
      this.before(member) +
      this.assignment(index) +
      this.lookups.access(member, refinable, this.texts[index]);
    // What is assigned to ends its chain, and is never optional.
    if (refinable.use === "write") {
      return edits.replace(
        object.end!,
        property.start!,
        `${text})${this.around[1]}${member.computed ? "[" : "."}`,
      );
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
    const rest = `${quote(this.texts[index])}${isOptional(caller) ? ", true" : ""})`;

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
      // With `+`, V8 would keep each of the text's many parts until the file is done.
      edits.replace(property.start!, property.end!, [before, head, tail, after].join(""));
    }
    if (call) edits.replace(member.end!, this.argumentsStart(call), "");
  }

  /** An optional link that is no method call, but has to skip those that follow it. */
  private writeOptional(index: number): void {
    const link = this.links[index] as Member | Call;
    const value = this.lookups.receiver();
    const from = subjectOf(link).end!;
    const head = this.nullCheck() + this.assignment(index);
    const { edits } = this.output;
    if (isMember(link)) {
      edits.replace(from, link.property.start!, `${head}${value}${link.computed ? "[" : "."}`);
    } else if (isSuperMember(unwrap(subjectOf(link)))) {
      // Every other method has been taken apart.
      const call = `${this.output.helper("call")}(${this.callee(index)}, this${link.arguments.length ? ", " : ""}`;
      edits.replace(from, this.argumentsStart(link), head + call);
    } else edits.replace(from, this.argumentsStart(link), `${head}${this.callee(index)}(`);
  }

  /** For a call that is no method's. The engine's own error would name the temporary. */
  private callee(index: number): string {
    const text = this.texts[index - 1] ?? textOf(this.plan.chain.base);
    return `${this.output.helper("callable")}(${this.lookups.receiver()}, ${quote(text)})`;
  }

  /** Just past the opening parenthesis, so that a comment on the first argument stays. */
  private argumentsStart(call: Call): number {
    const { source } = this.output;
    let at = skipTrivia(source, (call.typeParameters ?? call.typeArguments ?? call.callee).end!);
    if (source.startsWith("?.", at)) at = skipTrivia(source, at + 2);
    return at + 1;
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
