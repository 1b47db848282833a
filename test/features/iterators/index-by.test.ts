import "augmented/iterators/index-by";
import { indexBy } from "augmented/pure";
import fc from "fast-check";
import { testRejections } from "../../support/features";

test("the last element with a key wins, and any key is a key", () => {
  expect([...["a", "bb", "c"].indexBy("length")]).toEqual([
    [1, "c"],
    [2, "bb"],
  ]);
  expect([...["__proto__"].indexBy((text) => text)]).toEqual([["__proto__", "__proto__"]]);
});

test("a name calls a method or reads an index, and a function gets the element alone", () => {
  expect([...["a"].indexBy("toUpperCase").keys()]).toEqual(["A"]);
  expect([...[[7, 8]].indexBy(0).keys()]).toEqual([7]);
  expect([...["a"].indexBy((...args) => args).keys()]).toEqual([["a"]]);
});

test("closes a generator when the step throws", () => {
  const close = jest.fn();
  function* items() {
    try {
      yield null;
    } finally {
      close();
    }
  }
  expect(() => items().indexBy("id")).toThrow('indexBy: expected a receiver for "id", got null');
  expect(close).toHaveBeenCalled();
});

test("arrays and iterators agree with a Map built from pairs", () => {
  fc.assert(
    fc.property(
      fc.array(fc.record({ id: fc.oneof(fc.nat(5), fc.string()), n: fc.nat() })),
      (items) => {
        const expected = [...new Map(items.map((item) => [item.id, item]))];
        expect([...items.indexBy("id")]).toEqual(expected);
        expect([...items.values().indexBy(({ id }) => id)]).toEqual(expected);
      },
    ),
  );
});

test("takes a million elements", () => {
  expect(Array.from({ length: 1e6 }, (_, id) => ({ id })).indexBy("id").size).toBe(1e6);
});

testRejections([
  [() => [].indexBy(), "indexBy: expected a function or a name, got undefined"],
  [() => indexBy({}, "id"), "indexBy: expected an iterable, got an object"],
  [() => indexBy(null, "id"), "indexBy: expected an iterable, got null"],
]);
