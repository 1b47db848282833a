import fc from "fast-check";
import ts from "typescript";

const { render } = require("../../dist/modules/src/wrap/write/layout.js");
const { aliasLayout, methodLayout } = require("../../dist/modules/src/wrap/write/types.js");

const leaf = fc.constantFrom(
  ...["string", "null", "T", "lib.SomeLongerName", "-1", "'a // \"b\"'", "typeof x", "{}", "[]"],
  ...["`a ${T}  b`", "T /* note */", "T // note\n"],
);
const FORMS = [
  (a, b) => `(${a}) | (${b})`,
  (a, b) => `(${a}) & (${b})`,
  (a, b) => `Pair<${a}, ${b}>`,
  (a) => `Array<${a}>`,
  (a) => `readonly (${a})[]`,
  (a, b) => `(${a})[${b}]`,
  (a) => `keyof (${a})`,
  (a, b) => `[first: ${a}, second?: ${b}, ...rest: T[]]`,
  (a, b) => `<const U extends ${a} = T>(value?: U, ...rest: T[]) => ${b}`,
  (a) => `(value: unknown) => value is ${a}`,
  (a) => `(value: unknown) => asserts value is ${a}`,
  (a, b) => `abstract new (value: ${a}) => ${b}`,
  (a, b) =>
    `{ readonly a?: ${a}, /** Doc. */ "b-c"<U>(x: U): ${b}; get c(): T; (): T; new (): T; [key: string]: T }`,
  (a, b) => `{ -readonly [K in ${a} as K]+?: ${b}; }`,
  (a, b) => `(${a}) extends [infer U extends string] ? ${b} : T extends 1 ? U : ${a}`,
];
const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 4 },
    leaf,
    fc.tuple(fc.constantFrom(...FORMS), tie("type"), tie("type")).map(([form, a, b]) => form(a, b)),
  ),
}));

/** The tree of a text, as TypeScript parses it. Parentheses show in its shape. */
function shapeOf(text) {
  const tree = ts.createSourceFile("a.d.ts", text, ts.ScriptTarget.Latest);
  expect(tree.parseDiagnostics).toEqual([]);
  function shape(node) {
    if (ts.isParenthesizedTypeNode(node)) return shape(node.type);
    const children = [];
    node.forEachChild((child) => void children.push(shape(child)));
    return [node.kind, node === tree ? "" : node.text, node.operator, ...children];
  }
  return shape(tree);
}

test("laying a type out keeps its meaning", () => {
  fc.assert(
    fc.property(type, type, (a, b) => {
      expect(shapeOf(render(aliasLayout("A", `<T> = ${a}`)))).toEqual(shapeOf(`type A<T> = ${a}`));
      const signature = `<T>(this: ${a}, other?: ${b}): ${b}`;
      expect(shapeOf(`interface I { ${render(methodLayout("m", signature), 2)} }`)).toEqual(
        shapeOf(`interface I { m${signature} }`),
      );
    }),
    { numRuns: 300 },
  );
});

test("a long signature is broken as Prettier would", () => {
  const signature = `<DateType extends Date, Result extends Date = DateType>(this: lib.DateArg<DateType>, options?: { weekStartsOn: 0 | 1 } | undefined): Result`;
  const text = render(methodLayout("startOfWeek", signature), 2);
  expect(text.split("\n")).toEqual([
    "    startOfWeek<DateType extends Date, Result extends Date = DateType>(",
    "      this: lib.DateArg<DateType>,",
    "      options?: { weekStartsOn: 0 | 1 } | undefined,",
    "    ): Result;",
  ]);
});
