import "augmented/arrays/splat";
import { splat } from "augmented/pure";
import { testRejections } from "../../support/features";

test("spreads into a function, or sends a name to the first element", () => {
  expect([3, 9].splat(Math.max)).toBe(9);
  expect([].splat((...args) => args)).toEqual([]);
  expect([[1], [2], [3]].splat("concat")).toEqual([1, 2, 3]);
  expect([[2, 3].splat("**"), ["ab"].splat("length")]).toEqual([8, 2]);
});

testRejections([
  [() => [].splat("concat"), 'splat: expected a receiver for "concat", got undefined'],
  [() => [1].splat({}), "splat: expected a function or a name, got an object"],
  [() => splat(5, String), "splat: expected an array, got 5"],
]);
