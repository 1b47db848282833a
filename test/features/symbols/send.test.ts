import "augmented/symbols/to-proc";
import "augmented/symbols/with";
import { invoke, toProc, toReducer, withArgs } from "augmented/pure";
import { testRejections } from "../../support/features";

const echo = {
  self(...args) {
    return [this === echo, ...args];
  },
};

test("toProc and with ignore the index and the array that map passes", () => {
  expect([echo].map("self".toProc())).toEqual([[true]]);
  expect([echo].map("self".with(1, 2))).toEqual([[true, 1, 2]]);
  expect([1, 3].map("+".with(2))).toEqual([3, 5]);
  expect([["0"], ["2"]].map("map".with(Number))).toEqual([[0], [2]]);
});

test("a member that is no function is read, and a missing one is undefined", () => {
  expect(["ab", {}].map("length".toProc())).toEqual([2, undefined]);
});

test("toReducer sends the item and then its own arguments", () => {
  expect([1, 2, 3].reduce("+".toReducer())).toBe(6);
  expect(["item"].reduce("self".toReducer("extra"), echo)).toEqual([true, "item", "extra"]);
});

test("invoke sends at once, by a string, a boxed string or a symbol", () => {
  expect("concat".invoke([1], [2])).toEqual([1, 2]);
  expect(Object("length").invoke("ab")).toBe(2);
  expect([...Symbol.iterator.invoke("ab")]).toEqual(["a", "b"]);
});

test("operators apply to numbers and bigints, + to strings, and are plain names elsewhere", () => {
  const names = ["+", "-", "*", "/", "%", "**"];
  expect(names.map((name) => name.invoke(7, 2))).toEqual([9, 5, 14, 3.5, 1, 49]);
  expect(names.map((name) => String(name.invoke(7n, 2n)))).toEqual([
    "9",
    "5",
    "14",
    "3",
    "1",
    "49",
  ]);
  expect([
    "+".invoke("a", "b"),
    "+".invoke({ "+": (n) => -n }, 1),
    "toString".invoke(5, 2),
  ]).toEqual(["ab", -1, "101"]);
});

testRejections([
  [() => "name".toProc()(null), 'toProc: expected a receiver for "name", got null'],
  [
    () => Symbol.iterator.invoke(),
    'invoke: expected a receiver for "Symbol(Symbol.iterator)", got undefined',
  ],
  [() => "length".with(1)("ab"), 'with: expected "length" to be a method, got 2'],
  [() => "*".with(2)("ab"), 'with: expected "*" to be a method, got undefined'],
  [() => "+".toProc()(1), 'toProc: expected 1 operand for "+", got 0'],
  [() => "+".invoke(1, 2, 3), 'invoke: expected 1 operand for "+", got 2'],
  ...[toProc, toReducer, withArgs, invoke].map((fn) => [
    () => fn({}),
    "expected a member's name, got an object",
  ]),
]);
