import "augmented/objects/bound-method";
import { boundMethod } from "augmented/pure";
import { testRejections } from "../../support/features";

test("binds, and carries the receiver and the name", () => {
  const list = [];
  const bound = list.boundMethod("push");
  bound.call("ignored", 1, 2);
  expect([list, bound.receiver === list, bound.name]).toEqual([[1, 2], true, "push"]);
  expect("ab".boundMethod("repeat")(2)).toBe("abab");
});

test("arity caps the arguments, and never pads them", () => {
  expect(["10", "10"].map(Number.boundMethod("parseInt", 1))).toEqual([10, 10]);
  expect([0, 3].map((arity) => Array.boundMethod("of", arity)(1, 2))).toEqual([[], [1, 2]]);
});

test.each([
  [undefined, 2],
  [0, 0],
  [1, 1],
  [5, 2],
])("with an arity of %p, a method of two parameters has the length %p", (arity, length) => {
  expect(Number.boundMethod("parseInt", arity)).toHaveLength(length);
});

testRejections([
  [() => [].boundMethod("length"), 'boundMethod: expected a method named "length", got 0'],
  [() => boundMethod(null, "a"), 'boundMethod: expected a method named "a", got undefined'],
  [() => [].boundMethod(), "boundMethod: expected a member's name, got undefined"],
  [
    () => [].boundMethod("at", -1),
    "boundMethod: expected a whole number from 0, or Infinity, got -1",
    RangeError,
  ],
]);
