import { body, pickSort, signatureAndBody } from "./functions";
import { last, rule } from "./place";
import { code, optional } from "./tree";

const hasTypes = (at) => at.program.hasTypes;
const maybeStatic = (at) => at.pick("", "", "static ");

/** Keys and decorators are evaluated around the class, and the rest of a member within it. */
const within = (at) => at.apart().seeing("this").with({ hasSuper: at.isPlainClass });

function decorators(at) {
  if (!at.program.decorators || !at.takesDecorators) return "";
  // TypeScript moves a decorator to where `super`, and the `this` of a class in it, mean something else.
  const around = at.with({ suspends: [], hasSuper: false, isInDecorator: true });
  const path = () => ["o", at.repeat(0, 2, () => optional([".", at.readName()]))];
  const decorator = () =>
    at.pick(
      () => code`${path()}.decorate`,
      () => code`${path()}.decorator(${around.expression()})`,
      // TypeScript binds a decorator to its holder, and so ends an optional chain early.
      () => code`((${around.operand()}).decorate)`,
      // These give a thing, which would replace a class.
      ...(at.isMember
        ? [() => code`${path()}.m`, () => code`${path()}.${at.refinedMethod()}()`]
        : []),
    )();
  return at.repeat(0, 2, () => optional(code`@${decorator()} `));
}

const head = (at) => [decorators(at), maybeStatic(at)];

/** In a private member of the instance, `super` gets a warning. */
const withinPrivate = (at, modifier) =>
  within(at).with({ hasSuper: at.isPlainClass && !!modifier });

const member = {
  field: last(
    4,
    (at) => code`${head(at)}${at.fresh("member")} = ${within(at).expression()}${at.end()}`,
  ),
  privateField: rule(2, (at) => {
    const [modifier, name] = [maybeStatic(at), at.fresh("#a")];
    const inside = withinPrivate(at, modifier);
    return code`${modifier}${name} = ${inside.expression()}${at.end()}${optional(
      code`${modifier}${at.fresh("member")} = this.${name}.${at.calledName()}()${at.end()}`,
    )}`;
  }),
  privateMethod: rule(1, (at) => {
    const [modifier, name] = [maybeStatic(at), at.fresh("#r")];
    return code`${modifier}${name}() ${body(withinPrivate(at, modifier))}
${modifier}${at.fresh("member")}() { return this.${name}().${at.calledName()}() }\n`;
  }),
  computedKey: rule(2, (at) => {
    const key = code`(${at.expression()}, "${at.fresh("member")}")`;
    const rest = at.chance(0.5)
      ? code` = ${within(at).expression()};`
      : code`() ${body(within(at))}`;
    return code`;${maybeStatic(at)}[${key}]${rest}\n`;
  }),
  method: rule(3, (at) => {
    const sort = pickSort(at);
    // Without the semicolon, a star would multiply the field or the decorator before it.
    const start = sort.star ? [";", maybeStatic(at)] : head(at);
    const name = at.fresh("member");
    return code`${start}${sort.prefix}${sort.star}${name}${signatureAndBody(within(at), sort)}\n`;
  }),
  getter: rule(1, (at) => code`${head(at)}get ${at.fresh("member")}() ${body(within(at))}\n`),
  setter: rule(
    1,
    (at) => code`${head(at)}set ${at.fresh("member")}(to) ${body(within(at), ["to"])}\n`,
  ),
  staticBlock: rule(2, (at) => code`static {\n${within(at).block()}}\n`),
  decoratedParameter: rule(
    2,
    (at) => code`${at.fresh("member")}(${decorators(at)}to) ${body(within(at), ["to"])}\n`,
    (at) => at.program.decorators === "experimental",
  ),
};

function constructor(at) {
  const name = at.fresh("member");
  const modifier = hasTypes(at) ? at.pick("", "public ", "private readonly ") : "";
  return code`constructor(${modifier}${name} = ${at.apart().expression()}) {
super()${at.end()}${within(at).seeing(name).block()}}\n`;
}

function classOf(at, name, takesDecorators) {
  const around = at.with({ takesDecorators, isMember: false });
  const decorated = decorators(around);
  // In a class with no name, or with a decorator, `super` gets a warning.
  // Within an enum or a namespace, esbuild refuses `this` in a parameter, which `super` is compiled to.
  const isPlainClass =
    name !== "" && decorated.length === 0 && !at.refusesThis && !at.isInDecorator;
  const inside = around.with({ isPlainClass, isMember: true });
  const parent = at.chance(0.8) ? "Base" : code`(${at.expression()}, Base)`;
  const members = at.repeat(1, 3, () => inside.write("member"));
  if (at.chance(0.3)) members.push(optional(constructor(inside)));
  return code`${decorated}class ${name} extends ${parent} {\n${members}}`;
}

export const CLASSES = {
  member,
  operand: {
    classExpression: rule(0.5, (at) => {
      const takesDecorators = at.program.decorators === "standard";
      return code`runClass(${classOf(at, at.pick("", at.fresh("C")), takesDecorators)})`;
    }),
  },
  statement: {
    classDeclaration: rule(6, (at) => {
      const name = at.fresh("C");
      return code`${classOf(at, name, true)}\n${optional(`runClass(${name})${at.end()}`)}`;
    }),
  },
};
