import "augmented/hashes/transform";
import { transformWith } from "augmented/pure";
import fc from "fast-check";
import { nest, testRejections } from "../../support/features";

const triple = (n) => n * 3;

describe.each(["transformWith", "transformInPlace"])("%s", (method) => {
  test("applies steps, lists of steps and nested specs", () => {
    const hash = { a: "x", b: [{ n: 10 }, [{ n: 1 }]], c: " abc ", d: 1, e: 2 };
    const spec = { a: "toUpperCase", b: { n: triple }, c: ["trim", "length", triple], e: [] };
    expect(hash[method](spec)).toEqual({ a: "X", b: [{ n: 30 }, [{ n: 3 }]], c: 9, d: 1, e: 2 });
  });

  test("absent keys stay absent, and null stays null", () => {
    const spec = { a: { n: triple }, b: { n: triple }, gone: triple, toString: triple };
    expect({ a: null, b: [null, {}] }[method](spec)).toStrictEqual({ a: null, b: [null, {}] });
  });

  test("a step gets the value alone, once, even in an object that occurs twice", () => {
    const shared = { n: 1 };
    expect([shared, shared][method]({ n: (...args) => args })).toEqual([{ n: [1] }, { n: [1] }]);
  });

  test("__proto__ is a key like any other", () => {
    const spec = JSON.parse('{"__proto__": {"a": "toFixed"}}');
    expect(JSON.stringify(JSON.parse('{"__proto__": {"a": 1}}')[method](spec))).toBe(
      '{"__proto__":{"a":"1"}}',
    );
    expect(Reflect.ownKeys({}[method]({ ["__proto__"]: () => null }))).toEqual([]);
  });

  test("takes 100 levels", () => {
    const wrap = (a) => ({ a });
    expect(nest(100, wrap, 1)[method](nest(100, wrap, triple))).toEqual(nest(100, wrap, 3));
  });

  const circular = {};
  circular.a = circular.b = circular;
  const loop = [];
  loop.push(loop);
  const limit = `${method}: expected at most 100 levels and nothing circular`;
  testRejections([
    [() => ({})[method](circular), limit, RangeError],
    [() => ({})[method](nest(101, (a) => ({ a }), triple)), limit, RangeError],
    [() => loop[method]({}), limit, RangeError],
    [() => ({})[method]("a"), `${method}: expected an object as the spec, got "a"`],
    [() => ({})[method]({ absent: null }), `${method}: expected a function or a name, got null`],
    [() => ({})[method]({ a: [{}] }), `${method}: expected a function or a name, got an object`],
    [() => ({ a: 5 })[method]({ a: {} }), `${method}: expected a hash or an array, got 5`],
    [() => new Map()[method]({}), `${method}: expected a hash or an array, got an object`],
  ]);
});

test("transformWith copies, keeps the prototype, and shares what the spec leaves out", () => {
  class Point {
    n = 1;
    other = {};
  }
  const point = Object.freeze(new Point());
  const copy = point.transformWith({ n: triple });
  expect([copy instanceof Point, copy.n, copy.other === point.other]).toEqual([true, 3, true]);
  expect(() => transformWith(null, {})).toThrow("expected a hash or an array, got null");
});

test("transformInPlace keeps every identity", () => {
  const item = { n: 1 };
  const hash = { list: Object.freeze([item]) };
  expect(hash.transformInPlace({ list: { n: triple } })).toBe(hash);
  expect(item.n).toBe(3);
});

test("transformInPlace changes nothing when it fails", () => {
  const hash = { a: 1, b: null, c: Object.freeze({ n: 1 }) };
  expect(() => hash.transformInPlace({ a: triple, b: "trim" })).toThrow(
    'a receiver for "trim", got null',
  );
  expect(() => hash.transformInPlace({ a: triple, c: { n: triple } })).toThrow('a writable "n"');
  expect(hash.a).toBe(1);
});

test("the two agree, and transformWith leaves its input alone", () => {
  const hashes = fc.record(
    { a: fc.nat(), b: fc.array(fc.option(fc.record({ n: fc.nat() }))) },
    { requiredKeys: [] },
  );
  const spec = { a: "toFixed", b: { n: triple } };
  fc.assert(
    fc.property(hashes, (hash) => {
      const text = JSON.stringify(hash);
      expect(transformWith(hash, spec)).toEqual(JSON.parse(text).transformInPlace(spec));
      expect(JSON.stringify(hash)).toBe(text);
    }),
  );
});
