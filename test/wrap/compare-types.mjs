// node compare-types.mjs <wrapped file> <import of the library as `lib`>, in a project. Asks TypeScript
// for the type of each method and of its function, and prints where the two differ.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";

const [wrapped, libraryImport] = process.argv.slice(2);

const VALUES = {
  Array: ["number[]", "readonly Row[]", "string[][]"],
  String: ["string"],
  Number: ["number"],
  Date: ["Date"],
  Map: ["Map<string, Row>"],
  Set: ["Set<number>"],
  Function: ["(a: number, b: string) => Row"],
  Object: ["Row"],
};
const ARGUMENTS = ["", "2", '"id"', "(x) => x", "(x) => !x", "[3]", "date", "1, 2", "[3], String"];

const methods = readFileSync(wrapped, "utf8")
  .split("declare global")[0]
  .split("refinement(")
  .slice(1)
  .flatMap((text) =>
    Array.from(text.matchAll(/(\w+): asMethod/g), ([, name]) => [/^\w+/.exec(text)[0], name]),
  );
const calls = methods.flatMap(([builtIn, name]) =>
  VALUES[builtIn].flatMap((_, index) =>
    ARGUMENTS.map((args) => {
      const value = `value${builtIn}${index}`;
      return [`${value}.${name}(${args});`, `lib.${name}(${value}, ${args});`];
    }),
  ),
);
const head = [
  `${libraryImport} import "./${wrapped.replace(/ts$/, "js")}";`,
  "interface Row { id: number; name: string } declare const date: Date;",
  ...Object.entries(VALUES).flatMap(([builtIn, types]) =>
    types.map((type, index) => `declare const value${builtIn}${index}: ${type};`),
  ),
].join(" ");
const members = methods.flatMap(([builtIn, name]) => [`value${builtIn}0.${name};`, `lib.${name};`]);

const file = resolve("calls.ts");
const options = { strict: true, target: 99, module: 199, types: [], skipLibCheck: true };
const host = ts.createCompilerHost(options);
const { readFile } = host;
host.readFile = (name) =>
  name === file ? [head, ...members, ...calls.flat()].join("\n") : readFile(name);
const program = ts.createProgram([file], options, host);
const [checker, tree] = [program.getTypeChecker(), program.getSourceFile(file)];

const lineOf = (position) => tree.getLineAndCharacterOfPosition(position).line;
const refused = new Set(program.getSemanticDiagnostics(tree).map(({ start }) => lineOf(start)));
const expressions = tree.statements.filter(ts.isExpressionStatement).map((one) => one.expression);
/** The sides of a union come in the order in which TypeScript met them, and a branch may repeat its condition. */
function show(type) {
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  if (text.includes(" extends ")) return [...new Set(text.match(/\w+/g))].sort().join(" ");
  return text.includes(" | ")
    ? text
        .match(/\w+|\S/g)
        .sort()
        .join(" ")
    : text;
}
const pairs = (list) => list.flatMap((one, index) => (index % 2 ? [] : [[one, list[index + 1]]]));

/** `skipped` is the number of parameters that stand for the receiver. */
function describe(signature, skipped, count) {
  const guard = checker.getTypePredicateOfSignature(signature);
  const receiver = skipped
    ? signature.getTypeParameterAtPosition(0)
    : checker.getTypeOfSymbol(signature.thisParameter);
  return JSON.stringify({
    generics: signature.typeParameters?.map((one) =>
      [one, one.getConstraint(), one.getDefault()].map((type) => type && show(type)),
    ),
    // That `this` lacks `null` and `undefined` changes no call.
    receiver: (receiver.isUnion() ? receiver.types : [receiver])
      .map(show)
      .filter((side) => side !== "null" && side !== "undefined")
      .sort(),
    parameters: Array.from({ length: count }, (_, index) =>
      show(signature.getTypeParameterAtPosition(index + skipped)),
    ),
    required: Math.max(signature.minArgumentCount - skipped, 0),
    result: show(signature.getReturnType()),
    guard: guard && [
      guard.kind > 1,
      (guard.parameterIndex ?? -1) - skipped,
      guard.type && show(guard.type),
    ],
  });
}

/** Each overload of a method has to be one of its function's, in the same order. */
const signatureDifferences = pairs(expressions.slice(0, members.length)).flatMap((pair) => {
  const [own, plain] = pair.map((one) => [...checker.getTypeAtLocation(one).getCallSignatures()]);
  const count = Math.max(...plain.map(({ parameters }) => parameters.length));
  const left = plain.map((one) => describe(one, 1, count));
  const strays = own.filter((one) => !left.splice(0, left.indexOf(describe(one, 0, count)) + 1)[0]);
  return own.length === 0 || strays.length > 0 ? [pair[0].getText()] : [];
});

const outcomeOf = (call) =>
  refused.has(lineOf(call.getStart())) ? "refused" : show(checker.getTypeAtLocation(call));
const outcomes = pairs(expressions.slice(members.length)).map((pair) => [
  pair[0].getText(),
  ...pair.map(outcomeOf),
]);
/** Such as remeda's `sortedIndex(item)`, where the plain call has taken the data for the item. */
const lacksItsData = ([, own, plain]) => own === "refused" && /\bdata\b/.test(plain);

console.log(
  JSON.stringify({
    methods: methods.length,
    acceptedCalls: outcomes.filter(([, own]) => own !== "refused").length,
    differences: [
      ...signatureDifferences,
      ...outcomes.filter((one) => one[1] !== one[2] && !lacksItsData(one)),
    ],
  }),
);
