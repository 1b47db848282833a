import "augmented/objects/keep";
import "augmented/objects/tap";
import "augmented/objects/thru";
import fc from "fast-check";
import { testRejections } from "../../support/features";

test("a condition is a value or a function of the receiver, judged by truthiness", () => {
  fc.assert(
    fc.property(fc.oneof(fc.falsy(), fc.anything()), fc.boolean(), (value, asFunction) => {
      const condition = asFunction ? (...args) => (expect(args).toEqual([7]), value) : value;
      const tapped = [];
      const results = [
        (7).keepIf(condition),
        (7).keepUnless(condition),
        (7).thruIf(condition, String),
        (7).thruUnless(condition, String),
        (7).tapIf(condition, (...args) => tapped.push("if", args)),
        (7).tapUnless(condition, (...args) => tapped.push("unless", args)),
      ];
      expect(results).toEqual(value ? [7, false, "7", 7, 7, 7] : [false, 7, 7, "7", 7, 7]);
      expect(tapped).toEqual([value ? "if" : "unless", [7]]);
    }),
  );
});

test.each([[0], [""], [NaN], [true]])("orElse replaces only false, not %p", (value) => {
  expect(value.keepIf(true).orElse(9)).toBe(value);
  expect(value.keepIf(false).orElse(String)).toBe(String);
});

test("tap returns the receiver, and thru the function's result", () => {
  const fn = jest.fn(() => "result");
  expect(["a".tap(fn), "a".thru(fn), "a".thru()]).toEqual(["a", "result", "a"]);
  expect(fn.mock.calls).toEqual([["a"], ["a"]]);
});

testRejections([
  [() => (1).tap(), "tap: expected a function, got undefined"],
  [() => (1).tapIf(false, 2), "tapIf: expected a function, got 2"],
  [() => (1).tapUnless(true, 2), "tapUnless: expected a function, got 2"],
  [() => (1).thru(null), "thru: expected a function, got null"],
  [() => (1).thruIf(false), "thruIf: expected a function, got undefined"],
  [() => (1).thruUnless(true, []), "thruUnless: expected a function, got an array"],
]);
