import { CLASSES } from "./classes";
import { EXPRESSIONS } from "./expressions";
import { EXTENSIONS } from "./extensions";
import { FUNCTIONS } from "./functions";
import { Place } from "./place";
import { createRandom } from "./random";
import { STATEMENTS, usingAndRest } from "./statements";
import { code, either } from "./tree";

/** How the compiled side gets its refinement. `m` is refined too, but an own member beats that. */
export const KINDS = {
  "unknown names": "[refinement(prototype, { r })].pop()",
  "known names": "refinement(prototype, { r, m: r, g: r })",
  getters: `refinement(prototype, { r, get a() { return getA(this); }, set a(to) { setA(this, to); }, get p() {}, get none() { return getNone(this); } })`,
};

/** Each has a single expression, so that many forms of it are tried in little time. */
export const PLACES = {
  "an arrow function": (at) => code`run(() => ${at.expression()})`,
  "a statement after no semicolon": (at) =>
    code`run(function () { say(0)\nsay(o).m(${at.argument()}).m()\nreturn say(2) })`,
  "a default parameter": (at) => code`run(function (value = ${at.expression()}) { return value; })`,
  "a class field": (at) => code`class C { value = ${at.expression()}; } run(() => new C().value)`,
  "an async function": (at) =>
    code`run(async () => ${at.with({ suspends: ["await"] }).expression()})`,
  "a generator": (at) =>
    code`run(function* () { return ${at.with({ suspends: ["yield"] }).expression()}; })`,
};

/** Each program favours some rules and nearly drops others, so that rare ones meet. */
function grammarOf(parts, { pick }) {
  const grammar = {};
  for (const [kind, rules] of parts.flatMap(Object.entries)) {
    for (const rule of Object.values(rules)) {
      const weight = rule.weight * (rule.isLast ? 1 : pick(0.05, 1, 1, 4));
      (grammar[kind] ??= []).push({ ...rule, weight });
    }
  }
  return grammar;
}

function start(random, parts, { kind, extension, ...settings }) {
  return new Place({
    random,
    grammar: grammarOf(parts, random),
    names: 0,
    hasGetter: kind === "getters",
    hasTypes: extension.startsWith("ts"),
    hasJsx: extension.endsWith("x"),
    ...settings,
  });
}

function assemble({ kind, extension, decorators }, body) {
  const imports =
    extension === "js"
      ? 'const { using, refinement } = require("augmented");\n'
      : 'import { using, refinement } from "augmented";\n';
  return {
    tree: ['"use strict";\n', either(imports, ""), body],
    file: `input.${extension}`,
    decorators,
    installed: `[${KINDS[kind]}, refinement(prototype, { innerR, s })]`,
  };
}

export function expressionProgram(seed, kind, place) {
  const random = createRandom(`${seed} ${kind} ${place}`);
  const settings = { kind, extension: "js", size: 8, slipRate: random.pick(0, 0.1, 0.3) };
  const at = start(random, [EXPRESSIONS], settings);
  return assemble(settings, usingAndRest(at, KINDS[kind], PLACES[place](at), false));
}

export function wholeProgram(seed) {
  const random = createRandom(seed);
  const { pick, chance } = random;
  const extension = pick("js", "js", "jsx", "ts", "ts", "ts", "tsx");
  const settings = {
    kind: pick("getters", "getters", ...Object.keys(KINDS)),
    extension,
    decorators: extension.startsWith("ts")
      ? pick(undefined, "standard", "experimental")
      : undefined,
    size: pick(6, 12, 24, 40),
    slipRate: pick(0, 0, 0.02, 0.1),
  };
  const at = start(random, [EXPRESSIONS, FUNCTIONS, CLASSES, STATEMENTS, EXTENSIONS], settings);

  const constant = (name, value) => either(`const ${name} = ${value};\n`, "");
  const inner = constant("Inner", "refinement(prototype, { r: innerR, s })");
  const definition = KINDS[settings.kind];
  const isInFunction = chance(0.3);
  const rest = at.with({ isTopLevel: !isInFunction }).statements(3);
  // Only a refinement that is given by name reaches a function that is called above its `using`.
  const isNamed = chance(0.7);
  const body = usingAndRest(at, isNamed ? "Outer" : definition, rest, isNamed);
  return assemble(settings, [
    isNamed ? constant("Outer", definition) : "",
    inner,
    isInFunction ? code`run(() => {\n${body}})` : body,
  ]);
}
