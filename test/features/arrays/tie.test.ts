import "augmented/arrays/tie";
import { tie } from "augmented/pure";
import fc from "fast-check";
import { testRejections } from "../../support/features";

test("puts a value, or a function's result, between neighbours", () => {
  expect([1, 2, 3].tie("x")).toEqual([1, "x", 2, "x", 3]);
  expect([1, 5, 12].tie((a, b) => a + b)).toEqual([1, 6, 5, 17, 12]);
  expect([1, 2].tie((...args) => args)).toEqual([1, [1, 2], 2]);
});

test.each([[0], [""], [false], [[7]]])("%p is a value, and nothing is flattened", (knot) => {
  expect([[1], [2]].tie(knot)).toEqual([[1], knot, [2]]);
});

test("holes become undefined", () => {
  expect([, 1].tie(0)).toStrictEqual([undefined, 0, 1]);
});

test("gives a new array with the elements at the even places", () => {
  fc.assert(
    fc.property(fc.array(fc.anything()), (items) => {
      const tied = Object.freeze(items).tie("|");
      expect(tied).not.toBe(items);
      expect(tied).toEqual(items.flatMap((item) => ["|", item]).slice(1));
    }),
  );
});

test("takes a million elements", () => {
  expect(Array(1e6).fill(1).tie(0)).toHaveLength(2e6 - 1);
});

testRejections([
  [() => [1].tie(null), "tie: expected a value or a function, got null"],
  [() => [].tie(), "tie: expected a value or a function, got undefined"],
  [() => tie("ab", 0), 'tie: expected an array, got "ab"'],
]);
