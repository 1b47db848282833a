import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, evaluate } from "../support/lexical";
import { root } from "../support/node";
import { projects } from "../support/project";

const project = projects();
const IMPORT = 'import { using, refinement } from "augmented";';
const ONE = "refinement(String, { say() {} })";
const LAST = "using(refinement(Array, { get last() {}, set last(to) {}, twice() {} }));";

const folder = project({
  "broken.ts": "\nexport const A = ;",
  "data.json": "{}",
  "empty.ts": "export {};",
  "barrel.ts": 'export * from "./empty"; export * from "./gone";',
  "deep/list.ts": `${IMPORT}\nexport const List = [${ONE}];\n  List.push(other);`,
  "circle.ts": 'import { A as B } from "./circle"; export const A = [B];',
  "base.ts":
    "export const base = { a() { return this.trim().b(); }, b() {} };" +
    "export const aliased = { a() { const self = this, { b } = self; }, get b() {} };" +
    "export function f() { this.b(); }" +
    "export const times = (n) => function () { return this.b * n; };",
  "factory.ts": `${IMPORT} export const make = (f) => refinement(Set, { get b() {}, f });`,
  "alone.ts": "export const alone = { a() { return other.b(); }, b() {} };",
});
/** The source starts on line 2. */
const warningsOf = (source, name = "main.tsx") =>
  compile(`${IMPORT}\n${source}`, join(folder, name)).warnings;

describe("unknown names come with their cause", () => {
  test.each([
    ['import { A } from "./lost";', 'the import "./lost" does not resolve'],
    ['import { A } from "./barrel";', 'the import "./gone" does not resolve (./barrel.ts)'],
    [
      'import { A } from "./broken";',
      'the import "./broken" does not parse: Unexpected token (./broken.ts:2:18)',
    ],
    [
      'import A from "./data.json";',
      'the import "./data.json" is neither JavaScript nor TypeScript',
    ],
    ['import { A } from "./empty";', "there is no export named A (./empty.ts)"],
    [
      'import { A } from "augmented/refinements/all";',
      '"augmented/refinements/all" exports no refinement named A',
    ],
    ['import { List as A } from "./deep/list";', "the list is changed (./deep/list.ts:3:3)"],
    ['import { A } from "./circle";', "it is defined by itself, in a circle (./circle.ts)"],
    [
      `const A = [${ONE}]; f(A);`,
      "the list is passed to code that could change it (./main.tsx:2:49)",
    ],
    ["const A = [];", "the list is empty, so other code must fill it (./main.tsx:2:11)"],
    [`let A = ${ONE}; A = B;`, "A is assigned another value (./main.tsx:2:43)"],
    ["const A = [make()];", "the value is the result of a call (./main.tsx:2:12)"],
    [
      "const make = (m) => refinement(String, m), A = make({});",
      "m is a parameter (./main.tsx:2:15)",
    ],
    ["const A = a ? B : C;", "the value is decided at run time (./main.tsx:2:11)"],
    ["const A = refinement(String, { [k]() {} });", "a key is computed (./main.tsx:2:33)"],
    ["const A = {};", "it is neither a refinement nor a list of them (./main.tsx:3:9)"],
  ])("%s", (source, cause) => {
    expect(warningsOf(`${source}\n  using(A);`)).toEqual([
      {
        line: 3,
        column: 9,
        message: `The compiler cannot tell which names A refines: ${cause}. It rewrites every call below, and refuses a getter that it cannot see.`,
      },
    ]);
  });

  test("and so does the error for a getter", () => {
    const source =
      'const { using } = require("augmented"), { Lost } = require("lost"); using(Lost);';
    const { code, warnings } = compile(source, join(folder, "main.js"));
    const Lost = require("augmented").refinement(Array, {
      get last() {
        return 1;
      },
    });
    const cause =
      'The compiler cannot tell which names Lost refines: the import "lost" does not resolve.';
    expect(warnings[0].message).toContain(cause);
    expect(() => evaluate(code.replace('require("lost")', "lost"), { lost: { Lost } })).toThrow(
      new TypeError(
        `using: "last" is a getter or a setter, so the compiler has to know its name. ${cause}`,
      ),
    );
  });
});

describe("syntax that cannot be refined", () => {
  test.each([
    ["<tags.last></tags.last>;", 7, "A JSX tag"],
    ["rows.map(({ last, length }) => last);", 13, "This pattern"],
    ["for (const { last } of rows);", 14, "This pattern"],
    ["const { rows: { last } } = data;", 17, "This pattern"],
    ["const [{ last }] = rows;", 10, "This pattern"],
    ['const k = "last"; rows[k];', 24, "A computed key"],
    ['const k = "last"; rows[k] = 1;', 24, "A computed key"],
    ['const k = "last"; const { [k]: v } = rows;', 28, "A computed key"],
    ['const K = { l: "last" } as const; rows[K.l];', 40, "A computed key"],
    ['enum K { L = "last" } rows[K.L];', 28, "A computed key"],
    ['rows.map(({ last, label = "x" }) => last);', 13, "This pattern"],
    ["const f = ({ last, page }: readonly string[]) => last;", 14, "This pattern"],
    ["const f = ({ last, page }: ReadonlyArray<1>) => last;", 14, "This pattern"],
    [
      "using(refinement(Object, { get size() {} })); const { size } = process.env;",
      55,
      "process.env.size stays",
    ],
    [
      'import { aliased } from "./base"; using(refinement(String, aliased));',
      41,
      'The methods in ./base.ts use their sibling "b"',
    ],
    [
      "function f() { return this.b; } using(refinement(Set, { get b() {}, f }));",
      39,
      'The method "f" uses its sibling "b"',
    ],
    [
      "const f = (set) => set.b(); using(refinement(Set, { b() {}, f: wrap(f) }));",
      35,
      'The method "f" uses its sibling "b"',
    ],
    [
      'import { f } from "./base"; using(refinement(Set, { b() {}, a: f }));',
      35,
      'The method "a" uses its sibling "b"',
    ],
    ["class A extends B { m() { super.last = 1; } }", 33, "An assignment to super.last"],
    ["f(class extends B { m() { super.last; } });", 33, "super.last sees"],
    ["class A extends B { m(A) { super.twice(); } }", 34, "super.twice sees"],
    ["class A extends B { #m() { super.last; } }", 34, "super.last sees"],
    ["@wrap class A extends B { m() { super.last; } }", 39, "super.last sees"],
    ["f(class extends B { twice() { super.twice(); } });", 37, "super.twice sees"],
    ["enum Q { a = Ambient.last }", 22, '"last" is not refined here'],
    [
      "using(refinement(Object, { get size() {} })); process.env.size;",
      59,
      "process.env.size stays",
    ],
    [
      'import { base } from "./base"; using(refinement(String, { ...base }));',
      38,
      'The methods in ./base.ts use their sibling "b"',
    ],
  ])("%s", (source, column, start) => {
    const warnings = warningsOf(`${LAST}\n${source}`);
    expect(warnings).toMatchObject([{ line: 3, column }]);
    expect(warnings[0].message.slice(0, start.length)).toBe(start);
  });

  test.each([
    "users.map(({ first, last }) => last);",
    "function f({ last }: { last: string }) {}",
    "export interface Props { last: string } function f({ last }: Props) {}",
    "rows.map(({ twice }) => twice);",
    "<tags.first />;",
    "interface A { last: 1 } interface B extends A, B {} function f({ last }: Readonly<B & C>) {}",
    "const K = { l: 1, [x]: 'last' }; rows[K.l], rows[K[y]];",
    "using(refinement(Object, { get url() {} })); const { url } = import.meta;",
    "const f = (list) => list.join(); using(refinement(Array, { join() {}, f: wrap(f) }));",
    "const f = (list) => list.b(); using(refinement(Array, { b: wrap(f) }));",
    "const R = refinement(Set, { b() {}, f }); using(R); function f() { this.b(); }",
    "const f = () => new Map().b(); using(refinement(Set, { b() {}, f }));",
    'import { Augmented } from "augmented/refinements/all"; using(Augmented); f(class extends B { pipe() { super.pipe(); } });',
    "using(refinement(Map, { get last() { return super.last; } }));",
    "using(refinement(Object, { get url() {} })); import.meta.url;",
    'import { alone } from "./alone"; using(refinement(String, alone));',
  ])("but no warning for %s", (source) => {
    expect(warningsOf(`${LAST}\n${source}`)).toEqual([]);
  });
});

describe("a method whose function comes from outside its object", () => {
  const READS = "function () { return this.b; }";
  const refined = (value) => `refinement(Set, { get b() {}, f: ${value} })`;

  test.each([
    `const times = (n) => ${READS}; using(${refined("times(2)")});`,
    `import { times } from "./base"; using(${refined("times(2)")});`,
    `import { asMethod } from "augmented"; const times = () => asMethod((set) => set.b); using(${refined("times()")});`,
    `const f = memo(${READS}); using(${refined("f")});`,
    `const f = ${READS}; using(${refined("flag ? f : other ? g : f")});`,
    `const make = (a, f) => ${refined("f")}; using(make(1, ${READS}));`,
    `const make = (f = ${READS}) => ${refined("f")}; using(make());`,
    `import { make } from "./factory"; using(make(${READS}));`,
  ])("is warned of: %s", (source) => {
    expect(warningsOf(source)).toMatchObject([
      { message: expect.stringMatching(/^The method "f" uses its sibling "b"/) },
    ]);
  });

  test.each([
    `using(${refined(`memo(${READS})`)});`,
    `const again = (n) => again(n); using(${refined("again(1)")});`,
    `const make = (f, g) => ${refined("f")}; using(make(() => 1, ${READS}));`,
  ])("but not: %s", (source) => expect(warningsOf(source)).toEqual([]));
});

describe("methods that are shared by each run of one call of refinement", () => {
  const BASE = "const base = { a() { return this.b(); } };";
  const MADE = "refinement(String, { ...base, b() {} })";

  test.each([`${BASE} const make = () => ${MADE};`, `${BASE} for (const n of all) f(${MADE});`])(
    "are warned of: %s",
    (source) => {
      expect(warningsOf(source)).toMatchObject([
        { message: expect.stringMatching(/^This refinement shares methods.*runs again.*"b"/) },
      ]);
    },
  );

  test.each([
    `function make() { ${BASE} return ${MADE}; }`,
    `${BASE} const more = { b() {} }, make = () => refinement(String, { ...base, ...more });`,
    `${BASE} const make = () => refinement(String, { ...base, c() {} });`,
    `const base = () => ({ a() { this.b(); } }), make = () => refinement(String, { ...base(), b() {} });`,
  ])("but not: %s", (source) =>
    expect(compile(`${IMPORT} ${source}`, "a.js")?.warnings ?? []).toEqual([]),
  );
});

describe("a comment on the line before", () => {
  test.each([
    ["// augmented-ignore\nusing(A);", []],
    ["/* augmented-ignore: chosen by the caller */\r\nusing(\nA,\nB);", []],
    ["using(\n// augmented-ignore\nA,\nB);", [5]],
    [`${LAST} <p>{/* augmented-ignore */}\n<tags.last /></p>;`, []],
    ["/** augmented-ignore */\nusing(A);", []],
    ["/* augmented-ignore: a reason\n   of two lines */\nusing(A);", []],
    ["/**\n * augmented-ignore\n */\nusing(A);", []],
    ["// augmented-ignore\n// eslint-disable-next-line\nusing(A);", []],
    ["// augmented-ignore\nf();\n/* a\nb */\nusing(A);", [6]],
    ["// augmented-ignore\n\nusing(A);", [4]],
    ["// augmented-ignored\nusing(A);", [3]],
    ["// augmented-ignore\nusing(A);\nusing(B);", [4]],
  ])("%j leaves the warnings on lines %j", (source, lines) => {
    expect(warningsOf(source).map(({ line }) => line)).toEqual(lines);
  });
});

test("a BOM takes no column", () => {
  const columnIn = (text) => compile(`${text}${IMPORT} using(A);`, "a.js").warnings[0].column;
  expect(columnIn("\uFEFF")).toBe(columnIn(""));
});

test("Svelte's runes see a getter through a pattern, so they get none", () => {
  const source = `${LAST} const { last } = $derived(rows);`;
  expect(warningsOf(source, "rows.svelte.js")).toEqual([]);
});

test("the examples get none", () => {
  const files = ["examples", "test/package/fixtures/app"].flatMap((name) =>
    readdirSync(name).map((file) => join(root, name, file)),
  );
  const compiled = files
    .filter((file) => file.endsWith("ts"))
    .flatMap((file) => compile(readFileSync(file, "utf8"), file) ?? []);
  expect(compiled.length).toBeGreaterThan(2);
  expect(compiled.flatMap(({ warnings }) => warnings)).toEqual([]);
});
