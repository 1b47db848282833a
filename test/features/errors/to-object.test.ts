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

describe("called again by what it copies", () => {
  const withTwo = (make, error = new Error("failed")) =>
    error.detailed({ jobs: [make(error), make(error)] });
  const jobsOf = (make) => withTwo(make).toObject().details.jobs;

  test.each([
    ["toJSON", (error) => ({ toJSON: () => ({ error: toObject(error) }) })],
    [
      "a getter",
      (error) => ({
        get error() {
          return error.toObject();
        },
      }),
    ],
    [
      "a proxy",
      (error) =>
        new Proxy(
          { error: 0 },
          { get: (_, key) => (key === "error" ? toObject(error) : undefined) },
        ),
    ],
  ])("through %s, it marks the cycle", (_, make) => {
    expect(jobsOf(make)).toEqual([{ error: "[Circular]" }, { error: "[Circular]" }]);
  });

  test("through an iterator, it marks the cycle", () => {
    const make = (error) =>
      Object.assign(new Set(), {
        *[Symbol.iterator]() {
          yield toObject(error);
        },
      });
    expect(jobsOf(make)).toEqual([["[Circular]"], ["[Circular]"]]);
  });

  test("the inner call still gives an error's fields to code that reads them", () => {
    const [job] = jobsOf((error) => ({ toJSON: () => ({ ...toObject(error) }) }));
    expect(job).toMatchObject({ class: "Error", message: "failed", details: "[Circular]" });
  });

  test("the error's own getter may call it", () => {
    const error = Object.defineProperty(new RangeError(), "message", {
      get: () => toObject(error).name + toObject(error).class,
    });
    expect(error.toObject().message).toBe("RangeErrorRangeError");
  });

  test("another error is copied whole, and each call has its own options", () => {
    const other = Object.assign(new Error("other").detailed({ id: 1 }), { inner: 1, outer: 2 });
    const job = { toJSON: () => toObject(other, { include: ["inner"] }) };
    const { details } = new Error()
      .detailed({ job, again: job, other })
      .toObject({ include: ["outer"] });
    expect(details.job).toEqual({ ...other.toObject(), inner: 1 });
    expect(details.again).toEqual(details.job);
    expect(details.other).toEqual({ ...other.toObject(), outer: 2 });
  });

  test("a fresh error each time ends, with the same jobs or with fresh ones", () => {
    const job = () => ({ toJSON: () => toObject(new Error().detailed({ jobs })) });
    const jobs = [job(), job()];
    expect(copyOf(jobs)[0].details.jobs).toBe("[Circular]");
    const fresh = () => ({ toJSON: () => toObject(withTwo(fresh)) });
    expect(jobsOf(fresh)).toEqual(["[Truncated]", "[Truncated]"]);
  });

  test("a throw leaves nothing behind, for the rest of this call or for the next", () => {
    const other = Object.assign(new Error("other"), { path: "a" });
    const error = withTwo((outer) => ({
      toJSON: () => fail(toObject(outer), toObject(other, { include: true })),
    }));
    error.cause = other;
    const expected = {
      details: { jobs: ["[Unreadable]", "[Unreadable]"] },
      cause: other.toObject(),
    };
    for (const { details, cause } of [error.toObject(), error.toObject()]) {
      expect({ details, cause }).toEqual(expected);
    }
  });
});

test("bounds data that makes fresh branches without end", () => {
  const tree = () => ({
    get left() {
      return tree();
    },
    get right() {
      return tree();
    },
  });
  expect(copyOf(tree()).right).toBe("[Truncated]");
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
