import { augment, refine, refinement, statics } from "augmented";
import { Tieable } from "augmented/refinements/arrays/tie";
import { descriptorsOf, guardBuiltins } from "../support/builtins";

guardBuiltins();

const Phrases = refinement(String, {
  toPhrase() {
    return `${this.trim()}.`;
  },
});
const says = (word) => refinement(String, { say: () => word });

describe("targets", () => {
  test("a constructor stands for its prototype", () => {
    const second = {
      second() {
        return this[1];
      },
    };
    expect(refine(Array, second, (r) => r([1, 2]).second())).toBe(2);
  });

  test.each([
    ["a prototype", Array.prototype, []],
    ["a namespace", Math, Math],
    ["Function", Function, () => {}],
    ["Function.prototype", Function.prototype, () => {}],
    ["Symbol", Symbol, Symbol()],
    ["BigInt", BigInt, 1n],
  ])("%s", (_, target, receiver) => {
    expect(refine(target, { hi: () => 1 }, () => receiver.hi())).toBe(1);
  });

  test.each([[[1]], [{}], [() => {}], [Object.create(null)]])("%p stands for itself", (target) => {
    expect(refine(target, { hi: () => 1 }, () => [target.hi(), [].hi])).toEqual([1, undefined]);
  });

  test("statics(C) stands for the constructor", () => {
    expect(refine(statics(Date), { now: () => 0 }, () => Date.now())).toBe(0);
    expect(Date.now()).toBeGreaterThan(0);
  });
});

describe("refinements and lists", () => {
  test("a refinement is inert", () => {
    expect("".toPhrase).toBeUndefined();
    expect(refine(Phrases, () => " hi ".toPhrase())).toBe("hi.");
  });

  test("lists may nest or be empty, and the later wins", () => {
    const list = [says("a"), [[Tieable], says("b")], []];
    expect(refine(list, () => ["".say(), [1, 2].tie(0)])).toEqual(["b", [1, 0, 2]]);
    expect(refine([], () => 1)).toBe(1);
  });

  test("the innermost scope wins, over outer ones and over a global install", () => {
    const undo = augment(says("global"));
    const seen = refine(says("outer"), () => [refine(says("inner"), () => "".say()), "".say()]);
    expect([...seen, "".say()]).toEqual(["inner", "outer", "global"]);
    undo();
  });
});

describe("methods", () => {
  test("a primitive arrives unboxed", () => {
    const kind = {
      kind() {
        return typeof this;
      },
    };
    expect(refine(String, kind, (r) => r("a").kind())).toBe("string");
  });

  test("may have symbol names, be getters, and see each other", () => {
    const methods = {
      *[Symbol.iterator]() {
        for (let n = 0; n < this.doubled; n++) yield n;
      },
      get doubled() {
        return this * 2;
      },
    };
    expect(refine(Number, methods, () => [...(2 as any)])).toEqual([0, 1, 2, 3]);
  });

  test("are described like native ones, even from a frozen object", () => {
    const methods = Object.freeze({ hi() {} });
    expect(
      refine(Array, methods, () => Object.getOwnPropertyDescriptor(Array.prototype, "hi")),
    ).toEqual({
      value: methods.hi,
      writable: true,
      enumerable: false,
      configurable: true,
    });
    expect(Object.getPrototypeOf(methods)).toBe(Object.prototype);
  });

  test("the lens returns its input", () => {
    const value = {};
    expect(refine(Phrases, (r) => r(value))).toBe(value);
  });
});

describe("super", () => {
  const wrapping = (left, right) =>
    refinement(Array, {
      join(separator) {
        return left + super.join(separator) + right;
      },
    });

  test("skips every scope", () => {
    expect(
      refine(wrapping("(", ")"), () => refine(wrapping("[", "]"), () => [1, 2].join("-"))),
    ).toBe("[1-2]");
  });

  test("in a scope reaches a global install, and there the member it replaced", () => {
    const undoFirst = augment(wrapping("(", ")"));
    const undoSecond = augment(wrapping("<", ">"), { replace: true });
    const both = refine(wrapping("[", "]"), () => [1].join());
    undoFirst();
    const one = [1].join();
    undoSecond();
    expect([both, one]).toEqual(["[<(1)>]", "<1>"]);
  });

  test("does not recurse when a refinement is both installed and scoped", () => {
    const Round = wrapping("(", ")");
    const undos = [augment(Round), augment(Round)];
    const joined = refine(Round, () => [1].join());
    undos.forEach((undo) => undo());
    expect(joined).toBe("(1)");
  });

  test("reaches inherited members, getters and statics", () => {
    const set = new Set([1]);
    const plusOne = {
      get size() {
        return super.size + 1;
      },
    };
    expect(refine(set, plusOne, () => set.size)).toBe(2);
    const negated = {
      parseInt(text) {
        return -super.parseInt(text);
      },
    };
    expect(refine(statics(Number), negated, () => ["1"].map(Number.parseInt))).toEqual([-1]);
  });

  test("follows the receiver when one object of methods has two targets", () => {
    const methods = {
      at(index) {
        return [super.at(index), super.constructor.name];
      },
    };
    const both = [refinement(Array, methods), refinement(String, methods)];
    expect(refine(both, () => [[7].at(0), "x".at(0)])).toEqual([
      [7, "Array"],
      ["x", "String"],
    ]);
    expect(String(methods)).toBe("[object Object]");
  });
});

describe("restoring", () => {
  test("an inherited method leaves no own property", () => {
    const list = [1];
    expect(refine(list, { join: () => "x" }, () => list.join())).toBe("x");
    expect(Reflect.ownKeys(list)).toEqual(["0", "length"]);
  });

  test("the exact descriptor comes back, whatever the callback does to it", () => {
    const target = Object.defineProperty({ a: 1, c: 3 }, "b", { get: () => 2, configurable: true });
    const before = descriptorsOf([target]);
    refine(target, { a() {}, b() {}, d() {} }, () => {
      target.a = "assigned";
      delete target.d;
      refine(target, { a() {} }, () => {});
      expect(target.a).toBe("assigned");
    });
    expect(descriptorsOf([target])).toEqual(before);
  });

  test("the callback's own error arrives", () => {
    const error = new Error("mine");
    const fail = () => {
      throw error;
    };
    expect.assertions(2);
    try {
      refine(Phrases, fail);
    } catch (caught) {
      expect(caught).toBe(error);
    }
  });

  test("a target frozen by the callback is reported, and the others are restored", () => {
    const target = {};
    const list = [Phrases, refinement(target, { hi() {} }), Tieable];
    expect(() => refine(list, () => Object.freeze(target))).toThrow(/"hi".*frozen/);
  });
});

describe("bad input", () => {
  const callback = jest.fn();
  const methods = { hi() {} };
  const circular = [];
  circular.push(circular);
  const frozenWithSuper = Object.freeze({
    join() {
      return super.join();
    },
  });

  test.each([
    [[undefined, methods, callback], /target.*got undefined/],
    [[null, methods, callback], /target.*got null/],
    [["Array", methods, callback], /target.*got "Array"/],
    [[Phrases, methods, callback], /target.*no refinement/],
    [[], /target/],
    [[Array, null, callback], /methods.*got null/],
    [[Array, 5, callback], /methods.*got 5/],
    [[Array, [], callback], /methods.*got an array/],
    [[Array, Phrases, callback], /methods/],
    [[Array, callback], /methods.*got a function/],
    [[Array, { hi: undefined }, callback], /"hi".*function or a getter, got undefined/],
    [[Array, frozenWithSuper, callback], /super.*frozen/],
    [[Array, methods], /callback.*got undefined/],
    [[[1], methods], /callback.*got undefined/],
    [[Phrases], /callback.*got undefined/],
    [[[Phrases]], /callback.*got undefined/],
    [[Phrases, function* () {}], /callback is a generator/],
    [[Phrases, async function* () {}.bind(null)], /callback is a generator/],
    [[[Phrases, 7], callback], /a refinement.*got 7/],
    [[circular, callback], /a refinement.*got an array/],
    [[Object.freeze({}), methods, callback], /"hi".*frozen/],
    [
      [Array, { hi() {}, length() {}, ho() {} }, callback],
      /Array.prototype.length.*not configurable/,
    ],
    [[[Phrases, refinement(Object.freeze({}), methods), Tieable], callback], /"hi".*frozen/],
  ])("case %#: %p", (args, message) => {
    expect(() => refine(...args)).toThrow(TypeError);
    expect(() => refine(...args)).toThrow(message);
    expect(callback).not.toHaveBeenCalled();
  });

  test("to refinement and statics", () => {
    expect(() => refinement(undefined, methods)).toThrow(/^refinement: .*target/);
    expect(() => refinement(Array)).toThrow(/^refinement: .*methods/);
    expect(() => statics(Math)).toThrow("statics: expected a constructor, got an object");
  });
});
