import "augmented/objects/is-in";
import { testRejections } from "../../support/features";

test.each([
  [new Set([1]), 1, 2],
  [new Map([[1, 2]]), 1, 2],
  [[NaN], NaN, 2],
  ["abc", "bc", "d"],
  [{ includes: (n) => (n < 3 ? "yes" : "") }, 1, 4],
  [{ [Symbol.iterator]: () => [NaN].values() }, NaN, 1],
  [{ has: "data", [Symbol.iterator]: () => [0].values() }, -0, "0"],
])("%p holds %p and not %p", (collection, inside, outside) => {
  expect([inside.isIn(collection), outside.isIn(collection)]).toEqual([true, false]);
});

test("stops iterating at the first match", () => {
  const items = [1, 2, 3].values();
  expect([(2).isIn(items), ...items]).toEqual([true, 3]);
});

testRejections([
  [
    () => "a".isIn({ a: 1 }),
    "isIn: expected a collection with has or includes, or an iterable, got an object",
  ],
  [() => "a".isIn(null), "or an iterable, got null"],
]);
