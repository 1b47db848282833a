import { readdirSync } from "node:fs";
import { join } from "node:path";
import { calls } from "../support/calls";
import { diagnostics, editorAt } from "../support/typescript";

const fixture = (name) => join(__dirname, "fixtures", name);
const check = (source, options = {}) => {
  const file = fixture("unsaved.ts");
  return diagnostics([file], options, { [file]: source });
};

// Each is a program of its own, so that it sees only the global typings that it imports.
test.each(readdirSync(fixture("")))("%s compiles", (name) => {
  expect(diagnostics([fixture(name)])).toEqual([]);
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
  expect(check(source, { lib, types: ["node"], skipDefaultLibCheck: false })).toEqual([]);
});

test.each([
  ['users.filter("agee".gt(3))', /there is no member named", "agee"/],
  ['users.filter("name".gt(3))', /cannot be compared with", number/],
  ['user.transformWith({ name: "trim", nmae: "trim" })', /there is no key named", "nmae"/],
])("the error for %s says what is wrong", (line, message) => {
  const source = `import "augmented/all"; import { user, users } from "./exactly.js"; ${line}`;
  expect(check(source).join()).toMatch(message);
});

describe("in an editor", () => {
  const prelude = `import "augmented/all"; const user = { id: 1, posts: [{ title: "" }] };`;

  test.each([
    ['user.pick("|")', ["id", "posts"]],
    ['user.pick("id", { posts: ["|"] })', ["title"]],
    ['[user].indexBy("|")', ["id", "posts"]],
  ])("%s completes names", (line, names) => {
    expect(
      editorAt(prelude + line)
        .completions()
        .sort(),
    ).toEqual(names);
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
