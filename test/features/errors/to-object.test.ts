import "augmented/errors";
import { toObject } from "augmented/pure";
import fc from "fast-check";
import { foreign, nest, testRejections } from "../../support/features";

const copyOf = (cause) => new Error("x", { cause }).toObject().cause;
const fail = () => {
  throw new Error("no");
};

test("has the class, name, message, details, stack and cause", () => {
  class NotFound extends Error {}
  const error = new NotFound("gone");
  expect(error.toObject()).toStrictEqual({
    class: "NotFound",
    name: "Error",
    message: "gone",
    details: {},
    stack: error.stack,
    cause: null,
  });
});

test("adds code and errors where present, and follows causes across realms", () => {
  expect(Object.assign(new Error(), { code: 0 }).toObject().code).toBe(0);
  expect(new AggregateError([new Error("a")]).toObject().errors[0].message).toBe("a");
  expect(copyOf(foreign('new TypeError("far")'))).toMatchObject({
    class: "TypeError",
    message: "far",
  });
});

test.each([[0], [false], [""], [{ a: [1] }]])("keeps the cause %p", (cause) => {
  expect(copyOf(cause)).toEqual(cause);
});

test("turns what JSON refuses or loses into plain data", () => {
  expect(JSON.stringify(new Error("x").detailed({ id: 1n }).toObject())).toContain('"id":"1"');
  expect(copyOf([new Date(0), new Map([[1n, new Set([2])]]), Symbol("s"), fail])).toEqual([
    "1970-01-01T00:00:00.000Z",
    [["1", [2]]],
    "Symbol(s)",
    undefined,
  ]);
  expect(Object.entries(copyOf(JSON.parse('{"__proto__": 1}')))).toEqual([["__proto__", 1]]);
});

test("marks a cycle, but copies an object that is merely shared", () => {
  const shared = { n: 1 };
  const error = new Error().detailed({ a: shared, b: shared });
  error.cause = error;
  expect(error.toObject()).toMatchObject({
    cause: "[Circular]",
    details: { a: shared, b: shared },
  });
});

test("truncates nesting past 100", () => {
  let copy = nest(5000, (cause) => new Error("", { cause }), null).toObject();
  let depth = 0;
  for (; typeof copy.cause === "object"; copy = copy.cause) depth++;
  expect([depth, copy.cause]).toEqual([100, "[Truncated]"]);
});

test("bounds sharing that would unfold exponentially, and keeps data that is merely large", () => {
  expect(JSON.stringify(copyOf(nest(60, (half) => [half, half], 0)))).toContain("[Truncated]");
  expect(copyOf(Array.from({ length: 500_000 }, () => ({}))).at(-1)).toEqual({});
});

test("never throws, whatever getters, proxies and toJSON do", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const endless = () => ({ toJSON: endless });
  const getter = Object.defineProperty({ ok: 1 }, "bad", { get: fail, enumerable: true });
  expect(copyOf([proxy, { toJSON: fail }, getter, endless()])).toEqual([
    "[Unreadable]",
    "[Unreadable]",
    { ok: 1, bad: "[Unreadable]" },
    "[Truncated]",
  ]);
  class Hostile extends Error {}
  Object.defineProperty(Hostile.prototype, "constructor", { get: fail });
  expect(Object.defineProperty(new Hostile(), "message", { get: fail }).toObject().message).toBe(
    "[Unreadable]",
  );
});

test("any result survives JSON.stringify, and JSON data comes through as it is", () => {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, anything, fc.jsonValue(), (cause, code, json) => {
      const error = Object.assign(new AggregateError([code], "m", { cause }), { code });
      const copy = JSON.parse(JSON.stringify(error.detailed({ json }).toObject()));
      expect(JSON.stringify(copy.details)).toBe(JSON.stringify({ json }));
    }),
  );
});

testRejections([[() => toObject(null), "toObject: expected an error, got null"]]);
