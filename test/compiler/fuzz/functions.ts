import { rule } from "./place";
import { code, optional } from "./tree";

const SORTS = [
  { prefix: "", star: "", suspends: [] },
  { prefix: "async ", star: "", suspends: ["await"] },
  { prefix: "", star: "*", suspends: ["yield"] },
  { prefix: "async ", star: "*", suspends: ["await", "yield"] },
];

export const pickSort = (at) => (at.chance(0.5) ? SORTS[0] : at.pick(...SORTS));

/** Some plain parameters, then some with defaults, each of which sees those before it. */
function parameters(at) {
  const names = at.repeat(0, 4, () => at.fresh("v"));
  const list = names.map((name) => optional([name, ", "]));
  at.repeat(0, 2, () => {
    const name = at.fresh("v");
    const initial = at
      .with({ suspends: [] })
      .seeing(...names)
      .expression();
    list.push(optional(code`${name} = ${initial}, `));
    names.push(name);
  });
  return { list, names };
}

/** Logs the variables at the end, where one that was overwritten shows. */
export function body(at, names = []) {
  const locals = at.repeat(0, 2, () => at.fresh("v"));
  const declare = (name) =>
    optional(code`${at.pick("const", "let", "var")} ${name} = o.m()${at.end()}`);
  const inside = at.seeing(...names, ...locals);
  const report = optional([
    "say(",
    [...names, ...locals].map((name) => optional([name, ", "])),
    ")\n",
  ]);
  const result = optional(code`return ${inside.expression()}${at.end()}`);
  return code`{\n${locals.map(declare)}${inside.block()}${report}${result}}`;
}

/** The parameters and body of a function or a method. */
export function signatureAndBody(at, { suspends }) {
  const { list, names } = parameters(at);
  return code`(${list}) ${body(at.with({ suspends }), names)}`;
}

export function declaration(at, name) {
  const sort = pickSort(at);
  return code`${sort.prefix}function${sort.star} ${name}${signatureAndBody(at.apart(), sort)}`;
}

function arrow(at) {
  const { prefix, suspends } = at.pick(SORTS[0], SORTS[0], SORTS[1]);
  const { list, names } = parameters(at);
  const inside = at.with({ suspends });
  const result = at.chance(0.5) ? inside.seeing(...names).expression() : body(inside, names);
  return code`${prefix}(${list}) => ${result}`;
}

function objectMember(at) {
  const [name, sort, inside] = [at.fresh("member"), pickSort(at), at.apart()];
  return at.pick(
    () => code`${sort.prefix}${sort.star}${name}${signatureAndBody(inside, sort)}`,
    () => code`get ${name}() ${body(inside)}`,
    () => code`set ${name}(to) ${body(inside, ["to"])}`,
    () => code`${name}: ${at.expression()}`,
  )();
}

export const FUNCTIONS = {
  operand: {
    arrow: rule(3, (at) => code`run(${arrow(at)})`),
    functionExpression: rule(1.5, (at) => code`run(${declaration(at, "")})`),
    objectLiteral: rule(
      0.5,
      (at) => code`runMembers({ ${at.repeat(1, 2, () => optional([objectMember(at), ",\n"]))} })`,
    ),
    // A minifier inlines this one, where `run` hides the call from it.
    calledAtOnce: rule(1, (at) => {
      const [name, inside] = [at.fresh("v"), at.with({ suspends: [] })];
      return code`((${name} = ${inside.expression()}) => ${inside.seeing(name).expression()})()`;
    }),
  },
  statement: {
    arrowStatement: rule(3, (at) => code`run(${arrow(at)})${at.end()}`),
    functionDeclaration: rule(5, (at) => {
      const name = at.fresh("f");
      const [written, call] = [[declaration(at, name), "\n"], optional(`run(${name})${at.end()}`)];
      return at.pick([written, call], [call, written]);
    }),
  },
};
