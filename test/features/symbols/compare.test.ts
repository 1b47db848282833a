import "augmented/symbols/compare";
import { gt } from "augmented/pure";
import fc from "fast-check";
import { foreign, testRejections } from "../../support/features";

const METHODS = ["eq", "neq", "lt", "lte", "gt", "gte"];
const withValue = (a, b) => METHODS.map((method) => "n"[method](b)({ n: a }, 0, []));
const withObject = (a, b) => METHODS.map((method) => "n"[method]()({ n: a }, { n: () => b }));
const EQUAL = [true, false, false, true, false, true];

test("both forms agree with the operators, on numbers and on dates", () => {
  fc.assert(
    fc.property(fc.nat(3), fc.nat(3), (a, b) => {
      const expected = [a === b, a !== b, a < b, a <= b, a > b, a >= b];
      expect([withValue(a, b), withObject(a, b), withValue(new Date(a), new Date(b))]).toEqual(
        Array(3).fill(expected),
      );
    }),
  );
});

test.each([
  [NaN, NaN],
  [0, -0],
  [undefined, undefined],
  [new Date(1), foreign("new Date(1)")],
])("%p equals %p", (a, b) => {
  expect(withValue(a, b)).toEqual(EQUAL);
});

test.each([
  [1, "1"],
  [null, undefined],
  [new Date(1), 1],
  [{}, {}],
])("%p does not equal %p", (a, b) => {
  expect(["n".eq(b)({ n: a }), "n".neq(b)({ n: a })]).toEqual([false, true]);
});

testRejections([
  [() => "age".lt(1)(null), 'lt: expected a receiver for "age", got null'],
  [() => gt(null, 1), "gt: expected a member's name, got null"],
]);
