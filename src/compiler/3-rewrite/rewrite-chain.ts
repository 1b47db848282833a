import { isCall, isMember, unwrap, type Member } from "../1-parse/ast.js";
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
import type { Context, Output, Visit } from "./output.js";

/** Finds the calls in a chain that a refinement could answer, and visits the chain's parts. */
export function rewriteChain(
  last: Link,
  context: Context,
  use: Use | undefined,
  output: Output,
  visit: Visit,
): void {
  const chain = chainOf(last, output.openers.literals);
  const { base, links } = chain;
  const texts = textsOf(chain);
  const calledAs = use && "callee" in use ? use.callee : undefined;

  /** The call or the template that uses the link at `index` as a method. */
  const callerOf = (index: number): Link | undefined => {
    const next = index === links.length - 1 ? calledAs : links[index + 1];
    return isMember(links[index]) && next && !isMember(next) ? next : undefined;
  };
  const refinable = links.map((link, index) => {
    const caller = context.region && callerOf(index);
    if (!caller || !isPublic(link as Member)) return false;
    return isOptional(caller) || !isReadByTools(texts[index], caller);
  });

  let inner = context;
  let end = -1;
  if (refinable.includes(true)) {
    const plan = { chain, texts, refinable, callerOf, use };
    const writer = new ChainWriter(plan, context, output);
    end = writer.write();
    inner = { ...context, temporaries: writer.temporaries };
  }

  const isCalled = links.length > 0 && !isMember(links[0]) && isMember(unwrap(base));
  visit(isCalled ? unwrap(base) : base, inner, isCalled ? { callee: links[0] } : undefined);
  links.forEach((link, index) => {
    const here = link.end! <= end ? inner : context;
    if (isCall(link)) {
      const mayRunEarly = here.mayRunEarly || (index > 0 && isHoisted(texts[index - 1]));
      for (const argument of link.arguments) visit(argument, { ...here, mayRunEarly });
    } else if (!isMember(link)) visit(link.quasi, here);
    else if (link.computed)
      visit(link.property, { ...here, held: here.held + Number(refinable[index]) });
  });
}

function isPublic({ object, property }: Member): boolean {
  return object.type !== "Super" && property.type !== "PrivateName";
}
