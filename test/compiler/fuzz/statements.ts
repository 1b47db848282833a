import { chain, pattern, target } from "./expressions";
import { declaration } from "./functions";
import { last, rule } from "./place";
import { code, either, optional, region } from "./tree";

const hasGetter = (at) => at.program.hasGetter;

/** `using(given)` and what follows it, with perhaps a function that is called before it has run. */
export function usingAndRest(at, given, rest, canHoist) {
  const using = [either(`using(${given})`, "void 0"), at.end()];
  if (!canHoist || at.chance(0.7)) return [using, region(rest)];
  const name = at.fresh("early");
  const hoisted = optional([declaration(at, name), "\n"]);
  return [optional(`run(${name});\n`), using, region([rest, hoisted])];
}

/** A pattern that binds new variables, with their names and a statement that logs them. */
function bindings(at) {
  const names = at.chance(0.4) ? ["a"] : [];
  const shorthand = names.length > 0 ? optional("a, ") : "";
  const rest = at.chance(0.3) ? at.fresh("rest") : "";
  const properties = pattern(at, () => (names.push(at.fresh("v")), names.at(-1)), rest !== "");
  return {
    written: code`{ ${shorthand}${properties}${optional(rest && `...${rest}`)} }`,
    declared: [...names, rest].filter(Boolean).join(", "),
    report: [
      names.map((name) => optional(`say(${name});\n`)),
      optional(rest && `showEntries(${rest});\n`),
    ],
  };
}

const statement = {
  say: last(5, (at) => code`say(${at.argument()})${at.end()}`),
  chainStatement: rule(3, (at) => [chain(at), at.end()]),
  assignmentStatement: rule(1, (at) => code`${target(at)} = ${at.expression()}${at.end()}`),
  parenthesesStatement: rule(1, (at) => code`;(${at.expression()})${at.end()}`),
  variable: rule(2, (at) => {
    const name = at.fresh("v");
    const keyword = at.pick("const", "let", "var");
    return code`${keyword} ${name} = ${at.expression()}${at.end()}${at.seeing(name).statements()}`;
  }),
  // Minifiers join declarations of one kind, and then drop and move parts of them.
  unusedAndUsedVariables: rule(1, (at) => {
    const [unused, used] = [at.fresh("v"), at.fresh("v")];
    const keyword = at.pick("const", "let", "let", "var");
    const declare = (name) => code`${keyword} ${name} = ${at.expression()}${at.end()}`;
    return code`${optional(declare(unused))}${declare(used)}say(${used}); say(${used});\n`;
  }),
  destructuringDeclaration: rule(
    2,
    (at) => {
      const { written, report } = bindings(at);
      const other = optional(code`, ${at.fresh("v")} = ${at.expression()}`);
      const keyword = at.pick("const", "let");
      return code`{\n${keyword} ${written} = ${at.expression()}${other}${at.end()}${report}}\n`;
    },
    hasGetter,
  ),
  destructuringStatement: rule(
    1,
    (at) => {
      const { written, declared, report } = bindings(at);
      return code`{\nlet ${declared};\n(${written} = ${at.expression()})${at.end()}${report}}\n`;
    },
    hasGetter,
  ),
  condition: rule(1, (at) => {
    const test = code`${at.pick("", "!")}${at.operand()}`;
    return code`if (${test}) {\n${at.block()}} else {\n${at.block(1)}}\n`;
  }),
  conditionWithoutBraces: rule(
    1,
    (at) =>
      code`if (${at.pick("one", "!one")}) ${chain(at)}${at.end()}else ${chain(at)}${at.end()}`,
  ),
  countingLoop: rule(1, (at) => {
    const [count, name] = [at.fresh("i"), at.fresh("v")];
    const inside = at.seeing(name);
    const start = code`let ${count} = 0, ${name} = ${at.expression()}`;
    const test = code`${inside.expression()}, ${count} < 2`;
    return code`for (${start}; ${test}; ${count}++, ${inside.expression()}) {\n${inside.block()}}\n`;
  }),
  loopOver: rule(1.5, (at) => {
    const name = at.fresh("v");
    const loop = at.suspends.includes("await") ? at.pick("for", "for await") : "for";
    const word = loop === "for" && at.slips() ? "in" : "of";
    return code`${loop} (const ${name} ${word} ${at.expression()}) {\n${at.seeing(name).block()}}\n`;
  }),
  loopIntoMember: rule(
    0.5,
    (at) => code`for (${target(at)} of ${at.expression()}) ${chain(at)}${at.end()}`,
  ),
  doWhile: rule(
    0.5,
    (at) => code`do {\n${at.block()}} while (${at.expression()}, !one)${at.end()}`,
  ),
  whileLoop: rule(0.5, (at) => code`while (${at.expression()}) {\n${at.block()}break }\n`),
  switch: rule(1, (at) => {
    const clause = () =>
      optional(code`case ${at.expression()}: ${at.block(1)}${at.pick("", "break\n")}`);
    return code`switch (${at.expression()}) {\n${at.repeat(1, 2, clause)}default: ${at.block(1)}}\n`;
  }),
  label: rule(1, (at) => {
    const label = at.fresh("label");
    const [loop, jump] = at.pick(["", "break"], [`for (const ${at.fresh("v")} of o) `, "continue"]);
    const leave = optional(code`if (${at.expression()}) ${jump} ${label}${at.end()}`);
    return code`${label}: ${loop}{\n${at.block(1)}${leave}say(0) }\n`;
  }),
  tryCatch: rule(2, (at) => {
    const cleanUp = at.chance(0.5) ? optional(code` finally {\n${at.block(1)}}`) : "";
    return code`try {\n${at.block()}} catch (error) { caught(error) }${cleanUp}\n`;
  }),
  throwAndCatch: rule(0.5, (at) => {
    const name = at.fresh("v");
    const handle = code`if (!${name}?.id) throw ${name};\n${at.seeing(name).block()}`;
    return code`try { throw ${at.expression()} } catch (${name}) {\n${handle}}\n`;
  }),
  innerUsing: rule(2, (at) => {
    const inside = at.with({ isInnerRegion: true });
    const before = at.chance(0.5) ? at.block(1) : "";
    return code`{\n${before}${usingAndRest(inside, "Inner", inside.block(), true)}}\n`;
  }),
};

export const STATEMENTS = { statement };
