import "augmented/hashes/map";
import { mapKeys, mapValues } from "augmented/pure";
import fc from "fast-check";
import { foreign, testRejections } from "../../support/features";

test("__proto__, length and the method's own name are keys like any other", () => {
  expect(Object.entries(JSON.parse('{"__proto__": 1}').mapValues((n) => n + 1))).toEqual([
    ["__proto__", 2],
  ]);
  expect(Object.entries({ a: {} }.mapKeys(() => "__proto__"))).toEqual([["__proto__", {}]]);
  expect({ length: 2, a: 1 }.mapValues(String)).toEqual({ length: "2", a: "1" });
  expect(mapValues({ mapValues: 1 }, String)).toEqual({ mapValues: "1" });
});

test("takes only own enumerable string keys, and gives a plain object", () => {
  const hash = Object.create({ inherited: 1 }, { hidden: { value: 1 } });
  Object.assign(hash, { a: 1, [Symbol()]: 1 });
  for (const result of [hash.mapValues(String), hash.mapKeys(String)]) {
    expect([Reflect.ownKeys(result), Object.getPrototypeOf(result)]).toEqual([
      ["a"],
      Object.prototype,
    ]);
  }
});

test.each([[{ a: 1 }], [new Map([["a", 1]])]])(
  "gives the callback exactly three arguments for %p",
  (hash) => {
    const fn = jest.fn(() => "k");
    hash.mapValues(fn);
    hash.mapKeys(fn);
    expect(fn.mock.calls).toEqual([
      [1, "a", hash],
      ["a", 1, hash],
    ]);
  },
);

test("a Map of any realm gives a Map, and on a collision the last wins", () => {
  expect(mapKeys(foreign("new Map([[1, 2], [3, 4]])"), () => 0)).toEqual(new Map([[0, 4]]));
  expect({ a: 1, b: 2 }.mapKeys(() => "k")).toEqual({ k: 2 });
});

test("reads a getter once, and ignores keys that the callback adds", () => {
  const get = jest.fn(() => 1);
  const hash = Object.defineProperty({}, "a", { get, enumerable: true });
  expect(hash.mapValues((n) => (hash.b = n))).toEqual({ a: 1 });
  expect(get).toHaveBeenCalledTimes(1);
});

test("agrees with Object.fromEntries", () => {
  const key = fc.oneof(fc.string(), fc.constantFrom("__proto__", "constructor", "0"));
  fc.assert(
    fc.property(fc.dictionary(key, fc.nat()), (hash) => {
      const entries = Object.entries(hash);
      expect(Object.entries(mapValues(hash, (n) => -n))).toEqual(entries.map(([k, n]) => [k, -n]));
      expect(Object.entries(mapKeys(hash, (k) => k.slice(0, 9)))).toEqual(
        Object.entries(Object.fromEntries(entries.map(([k, n]) => [k.slice(0, 9), n]))),
      );
    }),
  );
});

testRejections([
  [() => ({}).mapValues("x"), 'mapValues: expected a function, got "x"'],
  [() => (5).mapKeys(String), "mapKeys: expected an object or a Map, got 5"],
  [
    () => ({ a: 1 }).mapKeys(() => {}),
    "mapKeys: expected the function to return a key, got undefined",
  ],
]);
