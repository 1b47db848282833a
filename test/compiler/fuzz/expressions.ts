import { last, rule } from "./place";
import { code, optional } from "./tree";

const hasGetter = (at) => at.program.hasGetter;

function member(at, name) {
  if (at.chance(0.85))
    return [at.pick("", "", "", "", "\n", " /* ( */ "), at.pick(".", ".", "?."), name];
  // A getter is refined only where its name is written.
  const key = name === "a" ? at.pick('"a"', '("a")') : code`named("${name}")`;
  return code`${at.pick("", "?.")}[${key}]`;
}

function link(at) {
  const call = () => [at.pick("", "", "?."), at.arguments()];
  const computed = () => code`${at.pick("", "?.")}[${at.expression()}]`;
  return at.pick(
    () => [member(at, at.calledName()), call()],
    () => [member(at, at.calledName()), call()],
    () => [".", at.refinedMethod(), at.arguments()],
    () => member(at, at.readName()),
    () => member(at, at.readName()),
    () => (at.chance(0.5) ? call() : [computed(), at.slips() ? "" : call()]),
  )();
}

const links = (at, most = 3) => at.repeat(1, most, () => optional(link(at)));

/** Starts with a name, so it can follow a line with no semicolon, or a `>`. */
export const chain = (at) => [at.thing(), links(at)];

/** No `?.` may come before what is assigned to. */
export const target = (at) =>
  code`${at.chance(0.5) ? at.thing() : code`o.m(${at.expression()})`}.${at.readName()}`;

/** Refined getters stand only at the top level of the pattern. `bind` writes what gets each value. */
export function pattern(at, bind, hasRest = false) {
  const property = () =>
    at.pick(
      () => code`a: ${bind()}`,
      () => code`a: ${bind()} = ${at.expression()}`,
      () => code`none: ${bind()} = ${at.expression()}`,
      () => code`absent: ${bind()} = ${at.expression()}`,
      // Before a rest V8 reads an enumerable getter twice, though not through a proxy.
      ...(hasRest
        ? []
        : [
            () => code`p: ${bind()}`,
            () => code`[named("p")]: ${bind()}`,
            () => code`p: { num: ${bind()} }`,
          ]),
    )();
  return at.repeat(1, 3, () => optional([property(), ", "]));
}

const operand = {
  variable: last(3, (at) => at.thing()),
  shortCall: last(2, (at) => code`${at.thing()}.${at.calledName()}()`),
  shortRead: last(2, (at) => code`${at.thing()}.${at.readName()}`),
  said: rule(1, (at) => code`say(${at.slips() ? "1" : at.expression()}, ${at.argument()})`),
  chain: rule(8, chain),
  chainOnOperand: rule(2, (at) => [at.operand(), links(at)]),
  chainOnParentheses: rule(4, (at) => code`(${at.expression()})${links(at)}`),
  calleeInParentheses: rule(1, (at) => code`(${at.operand()}.${at.calledName()})${at.arguments()}`),
  optionalCalleeInParentheses: rule(
    1,
    (at) => code`(${at.operand()}.${at.calledName()})?.${at.arguments()}.m()`,
  ),
  tag: rule(1, (at) => [
    code`(${at.expression()}).${at.calledName()}`,
    ["`x${", at.expression(), "}`", optional(".m()")],
  ]),
  construct: rule(
    1,
    (at) => code`new (${at.operand()}.${at.pick("m", at.readName())})${at.arguments()}.m()`,
  ),
  constructWithoutParentheses: rule(0.5, (at) => code`new ${at.thing()}.${at.readName()}.m()`),
  superCall: last(
    3,
    (at) => {
      const name = at.refinedMethod();
      const key = at.chance(0.8) ? [".", name] : code`[named("${name}")]`;
      return code`super${key}${at.pick("", "?.")}(${optional(at.thing())})`;
    },
    (at) => at.hasSuper,
  ),
  superChain: rule(
    4,
    (at) => code`super.${at.readName()}${links(at, 2)}`,
    (at) => at.hasSuper,
  ),
};

const expression = {
  operand: last(14, (at) => at.operand()),
  assignment: rule(2, (at) => code`${target(at)} ${at.pick("=", "??=", "&&=")} ${at.expression()}`),
  arrayAssignment: rule(1, (at) => code`([${target(at)}] = [${at.expression()}], o)`),
  destructuringAssignment: rule(
    1,
    (at) => code`({ ${pattern(at, () => target(at))} } = ${at.expression()})`,
    hasGetter,
  ),
  logical: rule(2, (at) => code`${at.operand()} ${at.pick("??", "&&", "||")} ${at.operand()}`),
  fallback: rule(1, (at) => code`${at.operand()}.nil?.${at.calledName()}() ?? ${at.operand()}`),
  sequence: rule(1, (at) => code`(${at.expression()}, ${at.expression()})`),
  ternary: rule(
    1,
    (at) => code`${at.pick("", "!")}${at.operand()} ? ${at.expression()} : ${at.expression()}`,
  ),
  // Before `: x => y`, TypeScript can take parentheses for an arrow's parameters.
  ternaryBeforeArrow: rule(0.5, (at) => code`one ? ${chain(at)} : ${at.fresh("v")} => o`),
  suspend: rule(
    10,
    (at) => code`(${at.pick(...at.suspends)} ${at.operand()})`,
    (at) => at.suspends.length > 0,
  ),
};

const argument = {
  expression: last(12, (at) => at.expression()),
  spread: rule(2, (at) => code`...${at.expression()}`),
  array: rule(0.5, (at) => code`[${at.expression()}, ...${at.expression()}]`),
  object: rule(
    0.5,
    (at) => code`showEntries({ [${at.expression()}]: ${at.expression()}, ...${at.expression()} })`,
  ),
  template: rule(1, (at) => ["`x${", at.expression(), "}y${", at.expression(), "}`"]),
  unary: rule(1, (at) => code`${at.pick("typeof ", "void ", "!", "-")}${at.operand()}`),
  // Only a new thing loses its member, since an assignment finds its setter before its right side runs.
  deletion: rule(1, (at) => code`delete ${at.operand()}${at.slips() ? ".a" : ".m().p"}`),
  update: rule(0.5, (at) => at.pick(["++", target(at)], [target(at), "--"], [target(at), " += 1"])),
  // In TypeScript, each of these becomes a generic call if a parenthesis follows the `>`.
  comparisons: rule(2, (at) => [
    at.pick("one < 0, one > ", "one < two > ", "one < two >> ", "one < two < one >> "),
    chain(at),
  ]),
  ternaryOfArrows: rule(0.5, (at) => {
    const inside = at.with({ suspends: [] });
    return code`run(${at.pick("one", "!one")} ? () => ${chain(inside)} : () => ${chain(inside)})`;
  }),
};

export const EXPRESSIONS = { operand, expression, argument };
