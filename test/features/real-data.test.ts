// Receivers that are no plain objects. test/compat has the same with the real packages.
import * as pure from "augmented/pure";
import fc from "fast-check";
import { Readable } from "node:stream";
import { createSocket } from "node:dgram";
import { Socket } from "node:net";
import { readFileSync } from "node:fs";
import ts from "typescript";
import { foreign } from "../support/features";

const { mapKeys, mapValues, pick, tack, toObject, transformInPlace, transformWith } = pure;

class Account {
  #name = " Ada ";
  get name() {
    return this.#name;
  }
  set name(name) {
    if (name === "") throw new RangeError("no name");
    this.#name = name;
  }
  get initial() {
    return this.#name.trim()[0];
  }
}

/** Answers to `in`, reads and writes, and shows no keys. */
const virtual = (data) =>
  new Proxy(
    {},
    {
      has: (_, key) => key in data,
      get: (_, key) => data[key],
      set: (_, key, value) => Reflect.set(data, key, value),
    },
  );

const form = new FormData();
form.set("a", "1");
const keyed = [new URLSearchParams("a=1"), new Headers({ a: "1" }), form];

describe("a member is found as `in` finds it", () => {
  test.each([
    ["a proxy", () => virtual({ name: " Ada " })],
    ["accessors over private fields", () => new Account()],
    ["an inherited value", () => Object.create({ name: " Ada " })],
    ["no prototype", () => ({ __proto__: null, name: " Ada " })],
  ])("%s", (_, make) => {
    const source = make();
    expect(pick(source, "name", "absent", "toString", "constructor")).toEqual({ name: " Ada " });
    transformInPlace(source, { name: "trim", absent: String, toString: String });
    expect([source.name, "absent" in source]).toEqual(["Ada", false]);
  });

  test("for any chain of holders, pick agrees with `in`, and a change is made or refused", () => {
    const kinds = {
      none: () => ({}),
      value: () => ({ n: 1 }),
      frozen: () => Object.freeze({ n: 1 }),
      getter: () => Object.defineProperty({}, "n", { get: () => 1 }),
      accessor: (n = 1) => Object.defineProperty({}, "n", { get: () => n, set: (to) => (n = to) }),
    };
    const chains = fc.array(fc.constantFrom(...Object.values(kinds)), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(chains, fc.constantFrom(transformWith, transformInPlace), (chain, transform) => {
        const source = chain.reduce(
          (parent, make) => Object.create(parent, Object.getOwnPropertyDescriptors(make())),
          {},
        );
        const present = "n" in source;
        expect(pick(source, "n")).toEqual(present ? { n: 1 } : {});
        let result;
        try {
          result = transform(source, { n: () => 2 });
        } catch (error) {
          return void expect([error.message, source.n]).toEqual([expect.stringMatching(/"n"/), 1]);
        }
        expect(result.n).toBe(present ? 2 : undefined);
        if (transform === transformWith) expect(source.n).toBe(present ? 1 : undefined);
      }),
      { numRuns: 300 },
    );
  });

  test("a value on Object.prototype stays missing", () => {
    Object.prototype.polluted = 1;
    try {
      expect(Object.keys(pick({}, "polluted"))).toEqual([]);
      expect(Object.keys(transformWith({}, { polluted: String }))).toEqual([]);
    } finally {
      delete Object.prototype.polluted;
    }
  });
});

describe("a change is made or refused", () => {
  test.each([[new Account()], [virtual({ name: "" })]])("transformWith refuses %p", (source) => {
    expect(() => transformWith({ source }, { source: { name: "trim" } })).toThrow(
      /^transformWith: "name" .* Use transformInPlace/,
    );
  });

  test("a getter with no setter is refused before anything is assigned", () => {
    const set = jest.fn();
    const hash = Object.defineProperty({ account: new Account() }, "a", { get: () => 1, set });
    expect(() => transformInPlace(hash, { a: String, account: { initial: "length" } })).toThrow(
      'a writable "initial"',
    );
    expect(set).not.toHaveBeenCalled();
  });

  test("a setter that throws takes the earlier changes back", () => {
    const hash = Object.assign(Object.create({ a: 1 }), { b: 1, account: new Account() });
    const spec = { a: String, b: String, account: { name: () => "" } };
    expect(() => transformInPlace(hash, spec)).toThrow("no name");
    expect([Object.keys(hash), hash.b]).toEqual([["b", "account"], 1]);
  });

  test("a proxy that ignores the assignment is refused, and an own setter has the last word", () => {
    const deaf = new Proxy({ n: 1 }, { set: () => true });
    expect(() => transformInPlace(deaf, { n: String })).toThrow('a writable "n"');
    const capped = Object.defineProperty({}, "n", { get: () => 9, set() {} });
    expect(transformInPlace(capped, { n: (n) => n + 1 }).n).toBe(9);
  });

  test("a getter that gives a copy gets the changed copy back", () => {
    let stored = { city: " Oslo " };
    const hash = {
      get address() {
        return { ...stored };
      },
      set address(address) {
        stored = address;
      },
    };
    transformInPlace(hash, { address: { city: "trim" } });
    expect(stored).toEqual({ city: "Oslo" });
  });
});

describe("content that is not in keys", () => {
  class Table {
    inner = new Map([["a", 1]]);
    size = 1;
    has = (key) => this.inner.has(key);
    [Symbol.iterator] = () => this.inner.entries();
  }
  const hidden = [new Set([1]), foreign("new Set([1])"), new WeakMap(), new Table(), ...keyed];
  const opaque = [new Account(), new Date(), new URL("a:b"), Promise.resolve(), [1].values()];

  test.each([...hidden, ...opaque].map((value) => [value.constructor.name, value]))(
    "mapValues, mapKeys and tack refuse a %s",
    (_, value) => {
      const fn = jest.fn();
      for (const call of [mapValues, mapKeys, (members) => tack({}, members)]) {
        expect(() => call(value, fn)).toThrow(/is not in its own keys.*Object\.fromEntries/);
      }
      expect(fn).not.toHaveBeenCalled();
    },
  );

  test("what has its content in keys still maps", () => {
    class Bag {
      a = 1;
      get total() {
        return this.a;
      }
      *[Symbol.iterator]() {}
    }
    const values = [new Bag(), new (class {})(), [], Uint8Array.of(1), foreign("{}")];
    expect(values.map((value) => mapValues(value, String))).toEqual([
      { a: "1" },
      {},
      {},
      { 0: "1" },
      {},
    ]);
  });

  test.each([new Map([["a", 1]]), ...keyed].map((value) => [value.constructor.name, value]))(
    "an entry of a %s does not pass for an absent member",
    (_, value) => {
      for (const call of [
        () => pick(value, "a"),
        () => pure.toProc("a")(value),
        () => pure.indexBy([value], "a"),
        () => pure.eq("a", "1")(value),
        () => transformWith({ value }, { value: "a" }),
      ]) {
        expect(call).toThrow('a member "a", not an entry (use Object.fromEntries)');
      }
      expect(pick(value, "b", Symbol())).toEqual({});
    },
  );

  test("pick reads a set's members, and does not pick from its elements", () => {
    const tags = new Set([{ name: "a" }]);
    expect(pick(tags, "size")).toEqual({ size: 1 });
    expect(() => pick({ tags }, { tags: "name" })).toThrow(/"name".*Array\.from/);
  });
});

test("a subclass of Array has its constructor left alone, and a copy keeps its class", () => {
  class Path extends Array {
    constructor(...steps) {
      super();
      this.push(...steps);
    }
  }
  expect(pick(new Path(), "a")).toStrictEqual([]);
  const copy = transformWith(new Path({ n: 1 }), { n: String });
  expect([copy instanceof Path, [...copy]]).toEqual([true, [{ n: "1" }]]);
  expect([pure.tie(new Path(1, 2), 0), pure.splat(new Path("a"), "length")]).toEqual([
    [1, 0, 2],
    1,
  ]);
});

describe("toObject", () => {
  const copyOf = (value) => toObject(pure.detailed(new Error(), { value })).details.value;

  test.each([
    [/a/g, "/a/g"],
    [foreign("/a/"), "/a/"],
    ...keyed.map((value) => [value, [["a", "1"]]]),
    [Object(1), 1],
    [Object("ab"), "ab"],
    [Object(1n), "1"],
    [Uint8Array.of(1, 2).buffer, [1, 2]],
    [new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1), [2]],
    [Uint8Array.of(7), { 0: 7 }],
    [new Uint8Array(0), {}],
    [Buffer.of(7), { type: "Buffer", data: [7] }],
    [Buffer.alloc(1025), "[Buffer of 1025 bytes]"],
    [new Float64Array(129), "[Float64Array of 1032 bytes]"],
    [new ArrayBuffer(1025), "[ArrayBuffer of 1025 bytes]"],
    [new Uint8Array(5_000_000), "[Uint8Array of 5000000 bytes]"],
    [new Socket(), "[Socket]"],
    [Readable.from([]), "[Readable]"],
    [new ReadableStream(), "[ReadableStream]"],
    [new Blob(["a"]), "[Blob]"],
    [new WeakMap(), "[WeakMap]"],
    [Promise.resolve(1), "[Promise]"],
    [[1].values(), "[Array Iterator]"],
    [new Account(), "[Account]"],
    [new (class {})(), {}],
    [{ __proto__: null }, {}],
    [{ on() {}, pipe: 1 }, { pipe: 1 }],
  ])("copies the value of row %#", (value, expected) => {
    expect(copyOf(value)).toEqual(expected);
  });

  test("spells out exactly 1 KB, and does not walk a UDP socket", () => {
    expect(Object.keys(copyOf(new Uint8Array(1024)))).toHaveLength(1024);
    const socket = createSocket("udp4");
    expect(copyOf(socket)).toBe("[Socket]");
    socket.close();
  });

  test("keeps both errors of a using declaration", () => {
    const source = `try {
      using resource = { [Symbol.dispose]() { throw new Error("disposal"); } };
      throw new Error("body");
    } catch (error) { done(error); }`;
    const done = jest.fn(toObject);
    const symbols = { dispose: Symbol.dispose ?? Symbol() };
    new Function("done", "Symbol", ts.transpile(source, { target: "es2022" }))(done, symbols);
    expect(done.mock.results[0].value).toMatchObject({
      error: { message: "disposal" },
      suppressed: { message: "body" },
    });
  });

  describe("include", () => {
    let cause;
    try {
      readFileSync("no such file");
    } catch (error) {
      cause = error;
    }
    const error = Object.assign(new Error("Cannot load", { cause }), { id: 1n, class: "mine" });

    test("adds the named fields, where present, to each error of the chain", () => {
      const copy = toObject(error, { include: ["path", "id", "class"] });
      expect([copy.id, copy.class, "path" in copy]).toEqual(["1", "Error", false]);
      expect([copy.cause.path, "syscall" in copy.cause]).toEqual(["no such file", false]);
    });

    test("true adds all own enumerable ones", () => {
      expect(toObject(error, { include: true }).cause).toMatchObject({ ...cause });
    });

    test("without it nothing is added, whatever a callback is given or objects inherit", () => {
      const fields = ["class", "name", "message", "details", "stack", "cause"];
      const inherited = Object.create({ include: true });
      const copies = [
        ...[error, error].map(toObject),
        toObject(error, "key"),
        toObject(error, inherited),
      ];
      expect(copies.map(Object.keys)).toEqual(Array(4).fill(fields));
    });

    test.each([["path"], [[1]]])("refuses %p", (include) => {
      expect(() => toObject(error, { include })).toThrow(
        "include to be an array of names, or true",
      );
    });
  });
});

describe.each(["lt", "lte", "gt", "gte"])("%s", (method) => {
  const compare = (a, b) => pure[method]("p")({ p: a }, { p: b });
  const decimal = (text) => ({ valueOf: () => text });

  test.each([
    [decimal("10"), decimal("9")],
    ["10", decimal("9")],
    [decimal("1.5"), 1n],
    [[10], [9]],
    [{}, 1],
    [{ __proto__: null }, 1],
  ])("refuses %p beside %p", (a, b) => {
    expect(() => compare(a, b)).toThrow(new RegExp(`^${method}: .* would be compared as text`));
  });

  test.each([
    [decimal("10"), 9],
    [{ valueOf: () => 10 }, Object(9)],
    [{ [Symbol.toPrimitive]: () => 10 }, new Date(9)],
    [Object("b"), "a"],
  ])("orders %p after %p", (a, b) => {
    expect(compare(a, b)).toBe(method.startsWith("g"));
  });
});
