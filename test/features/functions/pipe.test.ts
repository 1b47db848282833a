import "augmented/functions/pipe";
import { pipe } from "augmented/pure";
import fc from "fast-check";
import _ from "lodash";
import { nest, testRejections } from "../../support/features";

const increment = (n) => n + 1;

test("composes from left to right", () => {
  expect(
    ((n) => n - 2).pipe(
      (n) => n * 3,
      (n) => n + 20,
    )(5),
  ).toBe(29);
});

test("for any number of steps, in any grouping, only the first gets this and the arguments", () => {
  const record = (id) =>
    function (...args) {
      return [id, this, ...args];
    };
  fc.assert(
    fc.property(
      fc.array(fc.array(fc.nat(), { maxLength: 5 }), { minLength: 1, maxLength: 4 }),
      (groups) => {
        const piped = groups.reduce((fn, ids) => fn.pipe(...ids.map(record)), record("first"));
        const expected = groups
          .flat()
          .reduce((value, id) => [id, undefined, value], ["first", "self", 1, 2]);
        expect([piped.call("self", 1, 2), piped.call("self", 1, 2)]).toEqual([expected, expected]);
      },
    ),
  );
});

test("takes 10,000 steps, at once or one by one", () => {
  expect(Number.pipe(...Array(10_000).fill(increment))(0)).toBe(10_000);
  expect(nest(100_000, (fn) => fn.pipe(increment), Number)(0)).toBe(100_000);
});

test("a wrapper that copied a pipeline's properties is still called", () => {
  const inner = Number.pipe(increment);
  expect(Object.assign((n) => -inner(n), inner).pipe(increment)(5)).toBe(-5);
});

test.each([0, 1, 2, 3, 4, 5, 9])(
  "has the first function's length, %i, and passes any number of arguments",
  (length) => {
    const first = Object.defineProperty((...args) => args, "length", { value: length });
    for (const piped of [
      pipe(first),
      first.pipe(Object),
      pipe(first, Object, Object, Object).pipe(Object),
    ]) {
      expect([piped.length, piped(), piped(1, 2, 3, 4, 5, 6)]).toEqual([
        length,
        [],
        [1, 2, 3, 4, 5, 6],
      ]);
    }
  },
);

test("can be curried", () => {
  expect(_.curry(pipe((a, b) => a + b, String))(1)(2)).toBe("3");
});

testRejections([
  [() => increment.pipe(increment, "trim"), 'pipe: expected a function, got "trim"'],
  [() => pipe(undefined), "pipe: expected a function, got undefined"],
]);
