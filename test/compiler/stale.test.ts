// A file is compiled, and then a refinement that it imports changes.
import fc from "fast-check";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { compile, evaluate } from "../support/lexical";
import { writeFiles } from "../support/node";
import { projects } from "../support/project";

const project = projects();
const HEADER = `const { using, refinement } = require("augmented");
  const { Squish, Blank } = require("augmented/refinements/all");`;
const define = (...methods) => `refinement(String, { ${methods} })`;
const SAY = 'say: () => "said"';
const TRIM = 'trim: () => "new"';
const INITIAL = "get initial() { return this[0]; }";

const folder = project({
  "node_modules/lib/package.json": '{ "name": "lib" }',
  "node_modules/two/package.json": '{ "name": "two" }',
});
const PATHS = {
  mine: "mine.js",
  lib: "node_modules/lib/index.js",
  two: "node_modules/two/index.js",
};
const sourceOf = (value) => `${HEADER} exports.Mine = ${value};`;
const LIB = 'require("lib").Mine';

/** Compiles `body` against the values in `before`, and runs it with those in `after`. */
function runStale(body, before, after, from = "./mine.js") {
  const files = Object.entries(before).map(([name, value]) => [PATHS[name], sourceOf(value)]);
  writeFiles(folder, Object.fromEntries(files));
  const source = `${HEADER} const { Mine } = require("${from}"); using(Mine); ${body}`;
  const { code, warnings } = compile(source, join(folder, "main.js"));
  expect(warnings).toEqual([]);

  const execute = (text, exports?) => new Function("require", "exports", text)(load, exports);
  function load(specifier) {
    const value = { ...before, ...after }[specifier.replace(/^\.\/|\.js$/g, "")];
    return value ? execute(`${sourceOf(value)} return exports;`, {}) : require(specifier);
  }
  return execute(code);
}

describe.each([
  [
    "a new method",
    define(SAY),
    define(SAY, "shout() {}"),
    '"".shout()',
    '"shout" has been added to',
  ],
  ["a new replacement", define(SAY), define(SAY, TRIM), '"".trim()', '"trim" has been added to'],
  ["a new getter", define(SAY), define(SAY, INITIAL), '"".initial', '"initial" has been added to'],
  [
    "a new getter in a pattern",
    define(SAY),
    define(SAY, INITIAL),
    '{ const { initial } = "a"; }',
    '"initial"',
  ],
  ["a new name that is sent", define(SAY), define(SAY, TRIM), '() => x.indexBy("trim")', '"trim"'],
  ["a method less", define(SAY, TRIM), define(SAY), '"".trim()', '"trim" has been removed from'],
  [
    "a getter less",
    define(SAY, INITIAL),
    define(SAY),
    '"".initial',
    '"initial" has been removed from',
  ],
  [
    "a method that became a getter",
    define(SAY, "initial() {}"),
    define(SAY, INITIAL),
    '"".initial()',
    '"initial"',
  ],
  ["a longer list", `[${define(SAY)}]`, `[${define(TRIM)}, ${define(SAY)}]`, '"".trim()', '"trim"'],
  [
    "a shorter list",
    `[${define(TRIM)}, ${define(SAY)}]`,
    `[${define(SAY)}]`,
    '"".trim()',
    '"trim"',
  ],
  [
    "a refinement that became a list",
    define(SAY),
    `[${define(SAY)}, Blank]`,
    '"".isBlank()',
    '"isBlank"',
  ],
  [
    "another feature",
    `[${define(SAY)}, Squish]`,
    `[${define(SAY)}, Blank]`,
    '"".squish()',
    '"squish"',
  ],
  ...["Squish, [Squish, Blank]", "[Squish, Blank], Squish"].map((items) => [
    `a new item that holds an old feature too: ${items}`,
    `[${define(SAY)}, Squish]`,
    `[${define(SAY)}, ${items}]`,
    '"".isBlank?.()',
    '"isBlank"',
  ]),
  [
    "a new item beside a package's list",
    `[${LIB}]`,
    `[${LIB}, ${define(TRIM)}]`,
    '"".trim()',
    '"trim"',
  ],
  [
    "a new item away from a spread",
    `[...${LIB}, Squish]`,
    `[...${LIB}, Squish, ${define(TRIM)}]`,
    '"".trim()',
    '"trim"',
  ],
])("%s", (_, mine, changed, use, error) => {
  const attempt = (body) => runStale(body, { lib: `[${define(SAY)}]`, mine }, { mine: changed });

  test("breaks no file that does not use the name", () => {
    expect(attempt('return "".say().toUpperCase();')).toBe("SAID");
  });

  test("is named in the error of one that does", () => {
    expect(() => attempt(`${use};`)).toThrow(`using: ${error}`);
  });
});

test("a computed call, and a read of what is no getter, are as in a fresh build", () => {
  const body = 'return [" a"[["trim"][0]](), typeof "".trim];';
  expect(runStale(body, { mine: define(SAY) }, { mine: define(SAY, TRIM) })).toEqual([
    "new",
    "function",
  ]);
});

test("a file with many using statements lists its names once", () => {
  const body = `${"using(Mine);".repeat(20)} return "".say().trim();`;
  expect(runStale(body, { mine: define(SAY) }, { mine: define(SAY, INITIAL) })).toBe("said");
  expect(() => runStale(body, { mine: define(SAY) }, { mine: define(SAY, TRIM) })).toThrow(
    '"trim"',
  );
});

describe("another package's refinements", () => {
  const before = { lib: `[${define(SAY)}]`, two: `[${define(INITIAL)}]` };
  const after = {
    lib: `[${define(SAY)}, ${define(TRIM)}]`,
    two: `[${define(TRIM)}, ${define(INITIAL, TRIM)}]`,
  };
  const body = 'return ["".say(), " a ".trim(), " a "[["trim"][0]]()];';

  test.each([
    ["themselves", "lib", "Squish"],
    ["in a list", "./mine.js", `[Squish, ${LIB}]`],
    ["spread in a list", "./mine.js", `[...${LIB}, Squish]`],
    ["spread beside another's", "./mine.js", `[...${LIB}, Squish, ...require("two").Mine]`],
  ])("keep the names that they had: %s", (_, from, mine) => {
    expect(runStale(body, { ...before, mine }, after, from)).toEqual(["said", "a", "a"]);
  });

  test("may lose a name that the file does not use", () => {
    const attempt = (use) =>
      runStale(use, { lib: define(SAY, INITIAL) }, { lib: define(SAY) }, "lib");
    expect(attempt('return "".say();')).toBe("said");
    expect(() => attempt('"".initial;')).toThrow('"initial" has been removed from Mine');
  });
});

describe("a package of the same workspace", () => {
  function attempt(app, lib) {
    const workspace = project({
      "app/package.json": JSON.stringify({ name: "app", private: app }),
      "lib/package.json": JSON.stringify({ name: "lib", private: lib }),
      "lib/index.js": sourceOf(define(SAY)),
    });
    const source = `${HEADER} using(require("lib").Mine); return " a".trim();`;
    mkdirSync(join(workspace, "node_modules"));
    symlinkSync(join(workspace, "lib"), join(workspace, "node_modules/lib"), "junction");
    const { code } = compile(source, join(workspace, "app/main.js"));
    const changed = evaluate(`${sourceOf(define(SAY, TRIM))} return exports;`);
    return evaluate(code.replace('require("lib")', "lib"), { lib: changed });
  }

  test("counts as the project's own where either is private", () => {
    expect(() => attempt(true, false)).toThrow('"trim" has been added to');
    expect(() => attempt(false, true)).toThrow('"trim" has been added to');
  });

  test("keeps its names where both are published", () => expect(attempt(false, false)).toBe("a"));
});

test("after any change, a stale file does what a fresh one does, or names a changed name that it uses", () => {
  const names = ["a", "b", "trim", "at"];
  const kinds = fc.array(fc.constantFrom("absent", "method", "getter"), {
    minLength: 4,
    maxLength: 4,
  });
  const uses = fc.subarray(names.flatMap((name) => [name, `${name}?.()`]));
  const listOf = (chosen, split) => {
    const members = names.flatMap(
      (name, index) =>
        ({
          absent: [],
          method: `${name}: () => "m"`,
          getter: `get ${name}() { return () => "g"; }`,
        })[chosen[index]],
    );
    return `[${define(...members.slice(0, split))}, ${define(...members.slice(split))}]`;
  };
  const seen = new Set();
  fc.assert(
    fc.property(kinds, kinds, fc.nat(3), fc.nat(3), uses, (then, now, first, second, used) => {
      const body = `return [${used.map((use) => `String("x".${use})`)}];`;
      const [before, after] = [{ mine: listOf(then, first) }, { mine: listOf(now, second) }];
      const fresh = runStale(body, after, {});
      let result;
      try {
        result = runStale(body, before, after);
      } catch (error) {
        const [, name] = /^using: "(\w+)" has been/.exec(error.message);
        expect(then[names.indexOf(name)]).not.toBe(now[names.indexOf(name)]);
        expect(used.map((use) => use.split("?")[0])).toContain(name);
        return void seen.add("threw");
      }
      expect(result).toEqual(fresh);
      if (`${then}` !== `${now}`) seen.add("ran");
    }),
    { numRuns: 200 },
  );
  expect(seen).toEqual(new Set(["threw", "ran"]));
});
