import { isCall, isMember, nameOf, unwrap, type Member } from "../1-parse/ast.js";
import { SENDERS } from "../2-analyse/features.js";
import { isHoisted } from "../2-analyse/spelled.js";
import { ChainWriter } from "./chain-writer.js";
import { chainOf, isLink, isOptional, type Link, type Use } from "./chain.js";
import type { Refinable } from "./lookups.js";
import { guardNeighbours } from "./neighbours.js";
import { overtakingAll, type Context, type Output, type Visit } from "./output.js";
import { quoting } from "./quoting.js";
import { rewriteSuper } from "./rewrite-super.js";
import { warnOfKey } from "./unrefined.js";

/** Finds the members in a chain that a refinement could answer for, and visits the chain's parts. */
export function rewriteChain(
  last: Link,
  context: Context,
  use: Use | undefined,
  output: Output,
  visit: Visit,
): void {
  const chain = chainOf(last, output.plan.definitions);
  const { base, links } = chain;
  const calledAs = use && "callee" in use ? use.callee : undefined;

  /** The call or the template that uses the link at `index` as a method. */
  const callerOf = (index: number): Link | undefined => {
    const next = index === links.length - 1 ? calledAs : links[index + 1];
    return isMember(links[index]) && next && !isMember(next) ? next : undefined;
  };
  const isDeleted = (index: number): boolean =>
    index === links.length - 1 && !!use && "deletion" in use;
  // `map` gives another kind of array once V8 has optimised it, and all its readers are compiled again.
  const refinable = Array.from(links, (link, index) => {
    if (!context.region || !isMember(link) || !isPublic(link) || isDeleted(index)) return undefined;
    if (callerOf(index)) return asCall(link, "call", context, output);
    return output.plan.loweredCalls.has(link)
      ? (asAccess(link, context, output) ?? asCall(link, "look up", context, output))
      : asAccess(link, context, output);
  });
  const isRewritten = refinable.some(Boolean) || (!!use && "callee" in use && use.isDetached);
  const writer =
    isRewritten && new ChainWriter({ chain, refinable, callerOf, use }, context, output);
  if (writer) writer.write();
  if (base.type === "Super" && isMember(links[0]) && !isDeleted(0))
    rewriteSuper(links[0], callerOf(0), context, output);

  // The error of a call that stays as it is written quotes all that comes before it.
  const asWritten = writer ? links.slice(0, writer.firstBreak) : links;
  const parts = quoting(context, context.isQuoted || !asWritten.every(isMember));
  const callee = unwrap(base);
  if (links.length > 0 && !isMember(links[0]) && isLink(callee)) {
    const isDetached = isRewritten && isOptional(links[0]) && isMember(callee);
    visit(callee, parts, { callee: links[0], isDetached });
  } else visit(base, parts);

  links.forEach((link, index) => {
    if (isCall(link)) {
      if (context.region) guardNeighbours(link, output);
      const here = quoting(isHoisted(link) ? overtakingAll(context) : context, false);
      for (const argument of link.arguments) visit(argument, here);
    } else if (!isMember(link)) visit(link.quasi, quoting(context, false));
    else if (link.computed && refinable[index]?.use !== "read") {
      visit(link.property, { ...parts, held: context.held + Number(!!refinable[index]) });
    }
  });
}

function asCall(
  member: Member,
  use: "call" | "look up",
  { region }: Context,
  { plan }: Output,
): Refinable | undefined {
  const name = nameOf(member);
  if (plan.untouched.has(member)) return undefined;
  if (name === undefined)
    return use === "call" ? { region: region!, use, sends: false } : undefined;
  const holder = region!.forCall(name);
  const send = plan.sends.get(member);
  // The method may be installed globally, and still send a name of this region.
  const sends = send
    ? send.isOpen || send.names.some((sent) => region!.forCall(sent))
    : SENDERS.has(name);
  return holder || sends ? { region: holder ?? region!, use, sends } : undefined;
}

function asAccess(member: Member, context: Context, output: Output): Refinable | undefined {
  const name = nameOf(member);
  if (name === undefined) return void warnOfKey(member.property, context, output);
  const region = context.region!.forMember(name);
  if (!region) return undefined;
  const untouched = output.plan.untouched.get(member);
  if (untouched?.warning) output.warn(member.property, untouched.warning);
  const use = output.plan.written.has(member) ? "write" : "read";
  return untouched ? undefined : { region, use, sends: false };
}

function isPublic({ object, property }: Member): boolean {
  return object.type !== "Super" && property.type !== "PrivateName";
}
