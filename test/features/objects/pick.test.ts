import "augmented/objects";
import { pick } from "augmented/pure";
import fc from "fast-check";
import { foreign, nest, testRejections } from "../../support/features";

class User {
  id = 1;
  posts = [
    { title: "A", body: "", author: { name: "Ada", age: 36 } },
    { title: "B", author: null },
    null,
  ];
  get label() {
    return `#${this.id}`;
  }
  greet(...args) {
    return [this.id, ...args];
  }
  toString() {
    return "its own";
  }
}

test("nests, and picks from each element of an array", () => {
  expect(new User().pick("id", { posts: ["title", { author: "name" }] })).toStrictEqual({
    id: 1,
    posts: [{ title: "A", author: { name: "Ada" } }, { title: "B", author: null }, null],
  });
  expect([[{ a: 1, b: 2 }]].pick([["a"]])).toEqual([[{ a: 1 }]]);
});

test("calls methods and getters, on primitives too", () => {
  expect(new User().pick("label", "greet", "toString")).toEqual({
    label: "#1",
    greet: [1],
    toString: "its own",
  });
  expect(" a".pick("length", { trim: "length" })).toEqual({ length: 2, trim: { length: 1 } });
});

test.each([
  [{ a: 1 }],
  [foreign("{ a: 1 }")],
  [
    new (class {
      a = 1;
    })(),
  ],
  [Object.create({ __proto__: null, a: 1 })],
])("leaves out what %p lacks or gets from Object.prototype", (source) => {
  const picked = pick(source, "a", "b", "toString", "constructor", "__proto__", "tap", { c: "d" });
  expect(Object.entries(picked)).toEqual([["a", 1]]);
});

test("own keys count, whatever their name or value", () => {
  const symbol = Symbol();
  const source = {
    ["__proto__"]: { x: 1 },
    constructor: 2,
    pick: 3,
    none: undefined,
    0: 4,
    [symbol]: 5,
  };
  const picked = pick(source, Reflect.ownKeys(source));
  expect(Object.getOwnPropertyDescriptors(picked)).toEqual(
    Object.getOwnPropertyDescriptors(source),
  );
  expect(Object.getPrototypeOf(picked)).toBe(Object.prototype);
});

test("a second nested pick of a name replaces the first", () => {
  expect({ a: { x: 1, y: 2 } }.pick({ a: "x" }, { a: "y" })).toEqual({ a: { y: 2 } });
});

test("flat names agree with the same names in an array", () => {
  const key = fc.constantFrom("a", "b", "__proto__", "constructor", "length", "valueOf");
  fc.assert(
    fc.property(fc.dictionary(key, fc.nat()), fc.uniqueArray(key), (source, names) => {
      const expected = names
        .filter((name) => Object.hasOwn(source, name))
        .map((name) => [name, source[name]]);
      expect(Object.entries(pick(source, ...names))).toEqual(expected);
      expect(Object.entries(pick(source, names))).toEqual(expected);
    }),
  );
});

test("takes 100 levels", () => {
  const source = nest(101, (a) => ({ a }), 1);
  expect(source.pick(nest(100, (a) => ({ a: [a] }), "a"))).toEqual(source);
});

test("checks the whole spec before it calls anything", () => {
  const method = jest.fn();
  expect(() => ({ method }).pick("method", { absent: null })).toThrow(TypeError);
  expect(method).not.toHaveBeenCalled();
});

const circular = {};
circular.a = circular.b = circular;
const loop = [];
loop.push(loop);
const limit = "pick: expected at most 100 levels and nothing circular";
testRejections([
  [() => ({}).pick(circular), limit, RangeError],
  [() => ({}).pick(loop), limit, RangeError],
  [() => ({}).pick(nest(101, (a) => ({ a }), "a")), limit, RangeError],
  [() => loop.pick("a"), limit, RangeError],
  [() => ({}).pick(String), "pick: expected a name, an array or { name: picks }, got a function"],
  [() => ({}).pick([, "a"]), "pick: expected a name, an array or { name: picks }, got undefined"],
  [() => pick(null, "a"), "pick: expected a value, got null"],
]);
