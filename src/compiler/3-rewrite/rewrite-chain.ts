import { isCall, isMember, nameOf, unwrap, type Member } from "../1-parse/ast.js";
import { ChainWriter } from "./chain-writer.js";
import {
  chainOf,
  isHoisted,
  isOptional,
  isReadByTools,
  textsOf,
  type Link,
  type Use,
} from "./chain.js";
import type { Refinable } from "./lookups.js";
import { overtakingAll, type Context, type Output, type Visit } from "./output.js";

/** Finds the members in a chain that a refinement could answer for, and visits the chain's parts. */
export function rewriteChain(
  last: Link,
  context: Context,
  use: Use | undefined,
  output: Output,
  visit: Visit,
): void {
  const chain = chainOf(last, output.plan.ownRegions);
  const { base, links } = chain;
  const texts = context.region ? textsOf(chain) : [];
  const calledAs = use && "callee" in use ? use.callee : undefined;

  /** The call or the template that uses the link at `index` as a method. */
  const callerOf = (index: number): Link | undefined => {
    const next = index === links.length - 1 ? calledAs : links[index + 1];
    return isMember(links[index]) && next && !isMember(next) ? next : undefined;
  };
  const refinable = links.map((link, index) => {
    if (!context.region || !isMember(link) || !isPublic(link) || output.plan.untouched.has(link))
      return undefined;
    const caller = callerOf(index);
    if (caller) {
      return isOptional(caller) || !isReadByTools(texts[index], caller)
        ? asCall(link, context, output)
        : undefined;
    }
    const isDeleted = index === links.length - 1 && use && "deletion" in use;
    return isDeleted ? undefined : asAccess(link, context, output);
  });
  const isRewritten = refinable.some(Boolean) || (!!use && "callee" in use && use.isDetached);
  if (isRewritten)
    new ChainWriter({ chain, texts, refinable, callerOf, use }, context, output).write();

  const isCalled = links.length > 0 && !isMember(links[0]) && isMember(unwrap(base));
  const isDetached = isRewritten && isOptional(links[0]);
  visit(
    isCalled ? unwrap(base) : base,
    context,
    isCalled ? { callee: links[0], isDetached } : undefined,
  );
  links.forEach((link, index) => {
    if (isCall(link)) {
      const here =
        index > 0 && isHoisted(texts[index - 1] ?? "") ? overtakingAll(context) : context;
      for (const argument of link.arguments) visit(argument, here);
    } else if (!isMember(link)) visit(link.quasi, context);
    else if (link.computed && refinable[index]?.use !== "read") {
      visit(link.property, { ...context, held: context.held + Number(!!refinable[index]) });
    }
  });
}

function asCall(member: Member, { region }: Context, { plan }: Output): Refinable | undefined {
  const name = nameOf(member);
  if (name === undefined) return { region: region!, use: "call", sends: false };
  const holder = region!.forCall(name);
  const send = plan.sends.get(member);
  const sends =
    !!send && (send.names.some((sent) => region!.forCall(sent)) || (send.isOpen && !!holder));
  return holder || sends ? { region: holder ?? region!, use: "call", sends } : undefined;
}

function asAccess(member: Member, { region }: Context, { plan }: Output): Refinable | undefined {
  const name = nameOf(member);
  const holder = name !== undefined && region!.forAccess(name);
  return holder
    ? { region: holder, use: plan.written.has(member) ? "write" : "read", sends: false }
    : undefined;
}

function isPublic({ object, property }: Member): boolean {
  return object.type !== "Super" && property.type !== "PrivateName";
}
