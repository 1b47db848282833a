import "augmented/objects/tack";
import { testRejections } from "../../support/features";

test("defines values, methods, live getters and symbols on the receiver", () => {
  const target = { n: 1 };
  const members = {
    get twice() {
      return this.n * 2;
    },
    bump() {
      this.n++;
    },
    [Symbol.toStringTag]: "T",
  };
  expect(target.tack(members)).toBe(target);
  target.bump();
  expect([target.twice, String(target), Object.keys(target)]).toEqual([
    4,
    "[object T]",
    ["n", "twice", "bump"],
  ]);
});

test("__proto__ is a key like any other", () => {
  const target = {}.tack(JSON.parse('{"__proto__": {"a": 1}}'));
  expect([Object.keys(target), target.a]).toEqual([["__proto__"], undefined]);
});

test("defines all or nothing", () => {
  const target = Object.defineProperty({}, "fixed", { value: 1 });
  expect(() => target.tack({ a: 1, fixed: 2 })).toThrow(
    'tack: expected a target on which "fixed" is not frozen',
  );
  expect(Object.keys(target)).toEqual([]);
});

testRejections([
  [() => "a".tack({}), 'tack: expected an object to add members to, got "a"'],
  [() => ({}).tack(null), "tack: expected an object of members, got null"],
  [() => Object.freeze({}).tack({ a: 1 }), '"a" is not frozen'],
]);
