import { asMethod, augment, refine, refinement } from "augmented";
import { readFileSync } from "node:fs";
import ts from "typescript";
import { guardBuiltins } from "../support/builtins";
import { compile, run } from "../support/lexical";

guardBuiltins();

const Padded = refinement(Number, { pair: asMethod((...args) => args) });

test("hands the receiver over first and unboxed, in each of the ways", () => {
  const undo = augment(Padded);
  const global = (1).pair(2);
  undo();
  expect([
    global,
    refine(Padded, () => (1).pair(2)),
    run("using(Padded); return (1).pair(2);", { Padded }),
  ]).toEqual(Array(3).fill([1, 2]));
});

test("refuses what is no function", () => {
  expect(() => asMethod(undefined)).toThrow(
    new TypeError("asMethod: expected a function, got undefined"),
  );
});

test("the methods of the type test run, with names that the compiler knows", () => {
  const file = require.resolve("../types/fixtures/as-method.ts");
  const { code } = compile(readFileSync(file, "utf8"), file);
  const seen = [];
  const exactly = (value) => (seen.push(value), { is() {} });
  new Function("require", "exports", ts.transpile(code, { module: "commonjs", target: "es2022" }))(
    (name) => (name === "./exactly.js" ? { exactly } : require(name)),
    {},
  );
  const [a, b] = [1, 3].map((id) => ({ id, kind: "a" }));
  expect(code).not.toContain("methodsOnly");
  expect(seen).toEqual([
    [[1, 2], [3]],
    { a: [a, b] },
    4,
    [a],
    [[1, "a"]],
    [2],
    [b],
    2,
    3,
    a,
    "aB",
    "Ab",
    true,
    new Date(2026, 2, 1),
    { id: 1 },
    { x: "a" },
  ]);
});

test("its length is the function's, less the receiver", () => {
  expect([(a, b, c) => a + b + c, () => 0].map((fn) => asMethod(fn).length)).toEqual([2, 0]);
});
