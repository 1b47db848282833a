// TypeScript's syntax, and JSX. Decorators and parameter properties are with the classes.
import { target } from "./expressions";
import { rule } from "./place";
import { code, optional } from "./tree";

const hasTypes = (at) => at.program.hasTypes;
const typed = (weight, write) => rule(weight, write, hasTypes);

const type = (at) => at.pick("any", "Array<Array<any>>", "typeof o.a", "{ a: 1 }", "() => void");

/** TypeScript folds `First.a` only while it is written so, and numbers the next member from it. */
function enums(at) {
  const [first, second] = [at.fresh("First"), at.fresh("Second")];
  const keyword = () => at.pick("enum", "enum", "const enum");
  const [value, following] = at.pick(["5", "next, "], ["1 << 2", "next, "], ['"text"', ""]);
  const copy = at.pick(`${first}.a`, `${first}["a"]`, `${first}.a + ${first}.p`, `(${first}.a)`);
  const report = optional(`say(${second}.copy, ${second}.${following ? "next" : "copy"})\n`);
  return code`${keyword()} ${first} { a = ${value}, p = ${value} }
${keyword()} ${second} { copy = ${copy}, ${following}}\n${report}`;
}

function computedEnum(at) {
  const name = at.fresh("Computed");
  // A path that starts at a global could be another enum's member, and gets a warning.
  const holder = code`say(${at.apart().with({ refusesThis: true }).operand()}).${at.readName()}`;
  return code`enum ${name} { a = ${holder}.num }\nsay(${name}.a, ${name}[7])\n`;
}

function namespace(at) {
  const [name, inside] = [at.fresh("Space"), at.apart().with({ refusesThis: true })];
  const exported = at.pick("a", at.fresh("v"));
  // A pattern inside may declare an `a` of its own.
  const seen = exported === "a" ? `${name}.a` : exported;
  const innerEnum = optional("export enum Inside { a = 3 }\n");
  const outerEnum = at.fresh("Outside");
  return code`namespace ${name} {
export const ${exported} = ${inside.expression()}${at.end()}${innerEnum}${inside.seeing(seen).statements()}}
${optional(code`say(${name}.${exported}.${at.calledName()}())\n`)}${optional(
    `enum ${outerEnum} { copy = ${name}.Inside.a, next }\nsay(${outerEnum}.next)\n`,
  )}`;
}

function element(at) {
  const attribute = () =>
    at.pick(
      () => code` ${at.fresh("key")}={${at.expression()}}`,
      () => code` {...${at.expression()}}`,
      () => ` ${at.fresh("key")}="o.a"`,
    )();
  const child = () =>
    at.pick(
      () => code`{${at.expression()}}`,
      () => code`<b>{${at.expression()}}</b>`,
      () => " o.r() ",
    )();
  const tag = at.pick("div", "Base", "o.m", "");
  const attributes = at.repeat(0, tag ? 2 : 0, () => optional(attribute()));
  const children = at.repeat(0, 2, () => optional(child()));
  return code`showElement(<${tag}${attributes}>${children}</${tag}>)`;
}

export const EXTENSIONS = {
  operand: {
    nonNull: typed(2, (at) => code`${at.operand()}!.${at.calledName()}${at.pick("", "!")}()`),
    genericCall: typed(2, (at) => {
      const callee = code`${at.operand()}${at.pick(".", "?.")}${at.calledName()}`;
      return code`${callee}${at.pick("", "?.")}<${type(at)}>${at.arguments()}`;
    }),
    genericTag: typed(0.5, (at) => [code`${at.thing()}.${at.calledName()}<any>`, "`x`"]),
    castCallee: typed(
      1,
      (at) => code`(${at.operand()}.${at.calledName()} ${at.pick("as", "satisfies")} any)()`,
    ),
  },
  expression: {
    cast: typed(
      2,
      (at) => code`${at.operand()} ${at.pick("as", "satisfies")} ${at.pick("any", "{}")}`,
    ),
    castTarget: typed(0.5, (at) => {
      const cast = at.pick(code`(${target(at)} as any)`, code`${target(at)}!`);
      return code`${cast} = ${at.expression()}`;
    }),
    angleCast: rule(
      1,
      (at) => code`<any>${at.operand()}`,
      (at) => hasTypes(at) && !at.program.hasJsx,
    ),
    element: rule(4, element, (at) => at.program.hasJsx),
  },
  statement: {
    enums: typed(2, enums),
    computedEnum: typed(0.5, computedEnum),
    namespace: rule(3, namespace, (at) => hasTypes(at) && at.isTopLevel),
    annotated: typed(
      1,
      (at) => code`const ${at.fresh("v")}: ${type(at)} = ${at.expression()}${at.end()}`,
    ),
  },
};
