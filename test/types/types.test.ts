import { readdirSync } from "node:fs";
import { join } from "node:path";
import { calls } from "../support/calls";
import { diagnostics, editorAt, programOf } from "../support/typescript";

const fixture = (name) => join(__dirname, "fixtures", name);
// The fixtures check the package's declarations, so these need not do that again.
const check = (source, options = {}) => {
  const file = fixture("unsaved.ts");
  return diagnostics([file], { skipLibCheck: true, ...options }, { [file]: source });
};

// Other libraries' declarations are not ours to check.
const optionsFor = (name) => ({ skipLibCheck: name === "as-method.ts" });

// Each is a program of its own, so that it sees only the global typings that it imports.
test.each(readdirSync(fixture("")))("%s compiles", (name) => {
  expect(diagnostics([fixture(name)], optionsFor(name))).toEqual([]);
});

test.each([
  ["another type", "exactly(1 as number).is<string>()"],
  ["any", "exactly(JSON.parse('')).is<number>()"],
  ["a wider type", "exactly([1]).is<unknown[]>()"],
])("the assertion rejects %s", (_, line) => {
  expect(check(`import { exactly } from "./exactly.js"; ${line}`)).toHaveLength(1);
});

test("the typings of Node, the DOM and React compile beside augmented/all", () => {
  const source = `import "augmented/all"; import { createElement } from "react"; import "node:stream";
    createElement("svg", { style: { transform: "none" }, in: "a" });
    void fetch("/", { method: "POST" }); void document.querySelectorAll("a").values().indexBy("href");`;
  const lib = ["lib.esnext.d.ts", "lib.dom.d.ts"];
  expect(
    check(source, { lib, types: ["node"], skipLibCheck: false, skipDefaultLibCheck: false }),
  ).toEqual([]);
});

describe("a typo gives one error that names it", () => {
  const errorsOf = (line) =>
    check(`import "augmented/all"; import { pick } from "augmented/pure";
      import { user, users } from "./exactly.js"; ${line}`);

  test.each([
    ['user.pick("nmae")', 400],
    ['pick(users, "id", { posts: "nmae" })', 500],
    ['users.indexBy("nmae")', 550],
    ['users.map("nmae".toProc())', 500],
    ['users.map("nmae".with(1))', 550],
    ['users.some("nmae".gt(3))', 550],
    ['"nmae".invoke(user)', 350],
    ['user.transformWith({ name: "nmae" })', 550],
    ['user.transformInPlace({ name: "trim", nmae: "trim" })', 800],
    ['user.boundMethod("nmae")', 300],
    ['users.splat("nmae")', 700],
    ['({ kind: Date }).polymorph("nmae")', 850],
  ])("%s", (line, most) => {
    const errors = errorsOf(line);
    expect(errors).toEqual([expect.stringContaining('"nmae"')]);
    expect(errors[0].length).toBeLessThan(most);
  });

  test("and so does a value of another kind", () => {
    expect(errorsOf('users.filter("name".gt(3))').join()).toMatch(
      /cannot be compared with", number/,
    );
  });
});

describe("a typo on a generic value gives one error, in under 20,000 instantiations", () => {
  test.each([
    'item.transformWith({ nmae: "trim" })',
    'item.transformWith({ id: "trim" })',
    'item.transformInPlace({ posts: { title: ["trim", "nmae"] } })',
    'transformWith(list, { posts: { nmae: "trim" } })',
    "list.transformWith({ name: Math.abs })",
    '({ item }).transformWith({ item: { nmae: "trim" } })',
    'list.pick("id", { posts: "nmae" })',
    'list.indexBy("nmae")',
    'list.map("nmae".toProc())',
    'list.map("nmae".with(1))',
    'list.some("nmae".gt(3))',
    'list.reduce("nmae".toReducer())',
    'list.splat("nmae")',
    'item.boundMethod("nmae")',
    'item.polymorph("nmae")',
    'item.thru("nmae")',
  ])("%s", (line) => {
    const file = fixture("unsaved.ts");
    const source = `import "augmented/all"; import { transformWith } from "augmented/pure";
      import type { User } from "./exactly.js";
      export function generic<T extends User>(item: T, list: T[]) { ${line}; }`;
    const program = programOf([file], {}, { [file]: source });
    const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
    expect(errors.map(({ messageText }) => messageText.messageText ?? messageText)).toEqual([
      expect.stringMatching(/not assignable|No overload matches/),
    ]);
    expect(program.getInstantiationCount()).toBeLessThan(20_000);
  });
});

test("a three-key nested transformWith takes under 1,000 instantiations", () => {
  const call = (
    n,
  ) => `declare const data${n}: { a: string; b: { n: number; m${n}: 1 }[]; c: boolean };
    data${n}.transformWith({ a: "trim", b: { n: (n) => n * 3 }, c: Number });`;
  const count = (calls) => {
    const file = fixture("unsaved.ts");
    const source = `import "augmented/all"; ${Array.from({ length: calls }, (_, n) => call(n)).join("")}`;
    const program = programOf([file], {}, { [file]: source });
    expect(program.getSemanticDiagnostics(program.getSourceFile(file))).toEqual([]);
    return program.getInstantiationCount();
  };
  expect((count(20) - count(0)) / 20).toBeLessThan(1000);
});

describe("in an editor", () => {
  const prelude = `import "augmented/all"; const user = { id: 1, posts: [{ title: "" }] };`;

  test.each([
    ['user.pick("|")', ["id", "posts"]],
    ['user.pick("id", { posts: ["|"] })', ["title"]],
    ['[user].indexBy("|")', ["id", "posts"]],
    ["user.transformWith({ | })", ["id", "posts"]],
  ])("%s completes names", (line, names) => {
    expect(
      editorAt(prelude + line)
        .completions()
        .sort(),
    ).toEqual(names);
  });

  test("boundMethod offers the receiver's names", () => {
    expect(editorAt(`${prelude} Math.boundMethod("|")`).completions()).toContain("max");
  });

  test("a refinement says on hover what it adds", () => {
    const names = Object.keys(require("augmented/refinements/all"));
    const source = `import * as all from "augmented/refinements/all"; ${names.map((name) => `all.${name};`).join("")}`;
    const editor = editorAt(source);
    const hovers = Object.fromEntries(
      names.map((name) => {
        const { displayParts, documentation } = editor.hoverAt(source.indexOf(`.${name};`) + 1);
        return [name, [...displayParts, ...documentation].map(({ text }) => text).join("")];
      }),
    );
    expect(hovers.Tieable).toMatch(/Feature<"tie">[^]*Adds `tie` to arrays\.$/);
    expect(Object.values(hovers).filter((text) => !/Feature<"\w+"[^]*Adds /.test(text))).toEqual(
      [],
    );
  });

  test("every method shows a sentence and an example on hover", () => {
    const lines = calls.map(({ receiver, method }) => `(${receiver}).${method}`);
    const source = [prelude, ...lines].join(";\n");
    const editor = editorAt(source);
    const undocumented = lines.filter((line) => {
      const { documentation, tags } = editor.hoverAt(source.indexOf(line) + line.length - 1);
      return !/\.$/.test(documentation[0]?.text) || tags?.[0].name !== "example";
    });
    expect(undocumented).toEqual([]);
  });
});
