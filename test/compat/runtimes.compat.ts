import { compile } from "../support/lexical";
import { run } from "../support/node";
import { expected, installed, program, scratch, SHOW, wrongCalls } from "./support";

const main = `${program}\nconsole.log(JSON.stringify(outcome));`;
const tied = "using(Tieable); const tied = [1, 2].tie(0);";
const required = `const { using } = require("augmented"), { Tieable } = require("augmented/refinements/all");`;
const imported = `import { using } from "augmented"; import { Tieable } from "augmented/refinements/all";`;
const cwd = scratch("runtimes", {
  "main.mjs": main,
  "compiled.mjs": compile(main, "main.mjs").code,
  "lib.cjs": `${required} ${tied} exports.tied = tied;`,
  "mixed.mjs": `import { tied } from "./lib.cjs"; import "augmented/arrays/tie"; import "./all.cjs"; console.log(tied.tie(9).join());`,
  "all.cjs": 'require("augmented/all");',
  "main.cjs": 'console.log(require("./lib.cjs").tied.join(), require("./data.json").length);',
  "outer.mjs": 'import "./middle.cjs";',
  "middle.cjs": 'console.log(require("./inner.mjs").sep);',
  "inner.mjs": 'export { sep } from "./innermost.mjs";',
  "innermost.mjs": 'export const sep = "/";',
  "data.json": '["augmented", "using"]',
  "typed.mts": `${imported} ${tied} const text: string = (tied as number[]).join(); console.log(text);`,
  "frozen.mjs": `import { augment, refine, refinement, using } from "augmented";
    import * as pure from "augmented/pure"; import { Augmented, Tieable } from "augmented/refinements/all"; ${SHOW}
    const failure = (fn) => Promise.resolve().then(fn).then(() => "no error", String);
    const errors = await Promise.all([() => refine(Tieable, Object), () => augment(Tieable), () => import("augmented/arrays/tie")].map(failure));
    using(Augmented, refinement(Array, { toString() { return "<" + super.toString() + ">"; } }));
    const keys = Object.keys({ constructor: 1, toString: 2 }.mapValues(String).pick("constructor", "toString"));
    console.log(JSON.stringify({ errors, keys, own: [1].toString(), wrong: [...${wrongCalls("asFunction")}, ...${wrongCalls("asMethod")}] }));`,
});

const nodes = [
  ["20.16", installed("node20/bin/node")],
  ["of this machine", process.execPath],
  ["22.15", installed("node22-15/bin/node")],
  ["22", installed("node22/bin/node")],
  ["24", installed("node24/bin/node")],
];
const register = ["--import", "augmented/register"];

describe.each(nodes)("Node %s", (_, node) => {
  test("runs every way", () => {
    expect(JSON.parse(run(node, [...register, "main.mjs"], { cwd }))).toEqual(expected);
  });

  test("compiles what is imported and what is required", () => {
    expect(run(node, [...register, "mixed.mjs"], { cwd })).toBe("1,9,0,9,2");
    expect(run(node, ["--require", "augmented/register", "main.cjs"], { cwd })).toBe("1,0,2 2");
  });

  test("with frozen intrinsics, using and pure work and the others say why they cannot", () => {
    const error =
      "TypeError: Cannot change Array.prototype.tie: its target is frozen or not extensible";
    expect(
      JSON.parse(run(node, ["--frozen-intrinsics", ...register, "frozen.mjs"], { cwd })),
    ).toEqual({
      errors: [error, error, error],
      keys: ["constructor", "toString"],
      own: "<1>",
      wrong: [],
    });
  });
});

test.each(nodes.slice(2))(
  "Node %s can still require an ES module from an imported file",
  (_, node) => {
    expect(run(node, [...register, "outer.mjs"], { cwd })).toBe("/");
  },
);

test.each(nodes.slice(-2))("Node %s compiles TypeScript before it strips the types", (_, node) => {
  expect(run(node, [...register, "typed.mts"], { cwd })).toBe("1,0,2");
});

test.each([
  ["Bun", installed("bun/bin/bun.exe"), ["--no-install"]],
  [
    "Deno",
    installed("deno/deno"),
    ["run", "--allow-read", "--allow-env", "--cached-only", "--no-lock"],
  ],
])("%s runs every way", (_, binary, args) => {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  expect(JSON.parse(run(binary, [...args, "compiled.mjs"], { cwd, env }))).toEqual(expected);
});
