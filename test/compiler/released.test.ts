import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../support/lexical";
import { attempt, node, writeFiles } from "../support/node";
import { projects } from "../support/project";

const released = require("./fixtures/released.output.cjs");

test("what version 0.1 compiled still runs, with the meaning that it had", () => {
  expect(released.early).toEqual([1, 0, 2]);
  expect(released.results).toEqual({
    sibling: "HI.",
    computed: "a b",
    optional: [undefined, 3],
    tagged: ["a", ["x"], "b"],
    noPrototype: undefined,
    ownWins: "own",
    nested: [0, true],
  });
  expect(released.missing).toThrow(new TypeError("[].nope is not a function"));
  expect(released.getter).toThrow(/"second" is a getter/);
});

test("the names of a refinement that it compiled are known", () => {
  const source = `const { using } = require("augmented"), { Phrases } = require("./fixtures/released.output.cjs");
    using(Phrases); "".shout(); "".trim();`;
  const { code } = compile(source, __filename);
  expect([code.includes('"".shout()'), code.includes('"".trim()')]).toEqual([false, true]);
});

describe("what commit e6862da compiled", () => {
  const project = projects();
  const fixture = (name) => join(__dirname, "fixtures/e6862da", name);
  function program() {
    const cwd = project({});
    cpSync(fixture("output"), cwd, { recursive: true });
    cpSync(fixture("library"), join(cwd, "node_modules/library"), { recursive: true });
    return cwd;
  }
  const RESULTS = {
    early: 2,
    tied: [1, 0, 2],
    list: [1, 7],
    sibling: "HI.",
    installed: "€",
    computed: "a b",
    optional: [null, 3],
    tagged: ["a", ["x"], "b"],
    sent: { bio: "x." },
    row: [
      [1, 7, 7],
      [7, "own"],
    ],
    unknown: "A.",
    template: 4,
    missing: "1.twice is not a function",
    getter: true,
  };

  test("still runs, with the meaning that it had", () => {
    expect(JSON.parse(node(["main.mjs"], { cwd: program() }))).toEqual(RESULTS);
  });

  function runWith(added) {
    const cwd = program();
    const methods = readFileSync(join(cwd, "methods.mjs"), "utf8");
    writeFiles(cwd, { "methods.mjs": methods.replace("toPhrase() {", `${added}, toPhrase() {`) });
    return attempt(process.execPath, ["main.mjs"], { cwd });
  }

  test("also when a refinement has gained a method", () => {
    expect(JSON.parse(runWith("whisper() {}").stdout)).toEqual(RESULTS);
  });

  // That code does not say which names it uses, and a missed use of these would be quiet.
  test.each([
    ["get initial() {}", "initial"],
    ["trim() {}", "trim"],
  ])("but not beside a new %s", (added, name) => {
    expect(runWith(added).stderr).toContain(`Error: using: "${name}" has been added to App`);
  });
});
