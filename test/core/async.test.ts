import { AsyncResource } from "node:async_hooks";
import { augment, refine, refinement } from "augmented";
import { Tieable } from "augmented/refinements/arrays/tie";
import { Pickable } from "augmented/refinements/objects/pick";
import { deferred, guardBuiltins, tick } from "../support/builtins";
import { inNode } from "../support/node";

guardBuiltins();

const says = (word) => refinement(String, { say: () => word });

/** Opens a scope that lasts until `end()`, and then runs `last` inside it. */
function open(refinements, last = () => "".say()) {
  const gate = deferred();
  const result = refine(refinements, () => gate.promise.then(last));
  return { end: () => (gate.resolve(), result) };
}

test("the method is there after await, and only for the scope", async () => {
  const scope = refine(says("a"), async () => (await tick(), "".say()));
  expect("".say).toBeUndefined();
  expect(await scope).toBe("a");
});

test("when A ends before B, B keeps its own", async () => {
  const [a, b] = [open(says("a")), open(says("b"))];
  expect(await a.end()).toBe("a");
  expect(await b.end()).toBe("b");
});

test("a rejection arrives as it is", async () => {
  const error = new Error("mine");
  await expect(refine(says("a"), () => Promise.reject(error))).rejects.toBe(error);
});

test("a lazy thenable works inside the scope, and gives a promise", async () => {
  const result = refine(says("a"), () => ({ then: (resolve) => resolve("".say()) }));
  expect(result).toBeInstanceOf(Promise);
  expect(await result).toBe("a");
});

test("work that outlives its scope sees the original, even while another scope is live", async () => {
  const other = open(says("other"));
  const late = () => new Promise((resolve) => setTimeout(() => resolve("".say), 5));
  const [afterSync] = refine(says("sync"), () => [late()]);
  const [afterAsync] = await refine(says("async"), async () => [late()]);
  expect(await Promise.all([afterSync, afterAsync])).toEqual([undefined, undefined]);
  await other.end();
});

test("an inner scope that outlives the outer keeps only its own", async () => {
  const [inner] = refine(Tieable, () => [open(says("a"), () => ["".say(), [].tie])]);
  expect(await inner.end()).toEqual(["a", undefined]);
});

test("a global install made during a scope stays after it", async () => {
  const scope = open(Tieable, () => [1, 2].tie(0));
  const undo = augment(Tieable);
  expect([3, 4].tie(0)).toEqual([3, 0, 4]);
  await scope.end();
  expect([3, 4].tie(0)).toEqual([3, 0, 4]);
  undo();
});

test("so does a feature that is imported during a scope", () => {
  const seen = inNode(`
    import { refine } from "augmented";
    import { Tieable } from "augmented/refinements/arrays/tie";
    await refine(Tieable, () => import("augmented/arrays/tie"));
    console.log(JSON.stringify([[1, 2].tie(0), Object.getOwnPropertyDescriptor(Array.prototype, "tie")]));`);
  expect(seen).toEqual([[1, 0, 2], { writable: true, enumerable: false, configurable: true }]);
});

describe("while someone's scope is waiting, other code", () => {
  test("can give an object an own property of that name", async () => {
    const scope = open(Pickable, () => Object.assign({}, { pick: 2 }));
    const object = {};
    object.pick = 1;
    expect(Object.entries(object)).toEqual([["pick", 1]]);
    expect(Object.entries(await scope.end())).toEqual([["pick", 2]]);
    for (const key in {}) throw new Error(`saw ${key}`);
  });

  test("keeps the original's getter, setter, enumerability and inheritance", async () => {
    const written = [];
    const parent = { inherited: 1 };
    const target = {
      __proto__: parent,
      get own() {
        return 2;
      },
      set own(value) {
        written.push([this, value]);
      },
    };
    const scope = open(refinement(target, { own() {}, inherited() {} }), () => {});
    target.own = 3;
    expect([target.inherited, { ...target }]).toEqual([1, { own: 2 }]);
    expect(written[0][0]).toBe(target);
    await scope.end();
  });

  test("cannot assign what was read-only", async () => {
    const target = Object.defineProperty({}, "fixed", { value: 1, configurable: true });
    const scope = open(refinement(target, { fixed() {} }), () => {});
    expect(() => (target.fixed = 2)).toThrow(TypeError);
    await scope.end();
    expect(target.fixed).toBe(1);
  });

  test("keeps what it assigns to the target, while the scope's own assignment ends with it", async () => {
    const parent = {};
    const target = { __proto__: parent };
    const both = [refinement(parent, { hi() {} }), refinement(target, { hi() {} })];
    const scope = open(both, () => ((target.hi = "inside"), target.hi));
    target.hi = "outside";
    expect(await scope.end()).toBe("inside");
    expect(Object.entries(target)).toEqual([["hi", "outside"]]);
  });

  test("called back from the scope in its own context sees the original", async () => {
    const outsider = AsyncResource.bind(() => "".say);
    expect(await refine(says("a"), async () => outsider())).toBeUndefined();
  });
});

test("10,000 concurrent scopes each see their own method, and nothing is retained", () => {
  const outcome = inNode(
    `import { refine } from "augmented";
    const tick = () => new Promise(setImmediate);
    const methods = [], timers = [];
    const start = (n) => {
      const mine = () => n;
      methods.push(new WeakRef(mine));
      return refine(Array, { mine }, async () => {
        timers.push(setTimeout(Object, 1e6));
        await tick();
        return [].mine() === n;
      });
    };
    const right = (await Promise.all(Array.from({ length: 10000 }, (_, n) => start(n)))).filter(Boolean);
    await tick(); gc(); await tick(); gc();
    const retained = methods.filter((method) => method.deref()).length;
    timers.forEach(clearTimeout);
    console.log(JSON.stringify({ right: right.length, retained, installed: "mine" in [] }));`,
    ["--expose-gc"],
  );
  expect(outcome).toEqual({ right: 10000, retained: 0, installed: false });
});

test("a lookup visits only its own scopes, and ended ones do not pile up", () => {
  const outcome = inNode(`
    import { refine } from "augmented";
    const depth = () => {
      let frames = 0;
      let frame = globalThis[Symbol.for("augmented.context")].storage.getStore();
      for (; frame; frame = frame.parent) frames++;
      return frames;
    };
    const tick = () => new Promise(setImmediate);
    const crowd = await Promise.all(Array.from({ length: 500 }, () =>
      refine(Array, { hi() {} }, async () => (await tick(), depth()))));
    const relay = await new Promise(function next(done, _, left = 500) {
      refine(Array, { hi() {} }, async () => { await tick(); left ? next(done, _, left - 1) : done(depth()); });
    });
    console.log(JSON.stringify([Math.max(...crowd), relay]));`);
  expect(outcome).toEqual([1, 2]);
});

test("the storage is disabled once a tick, and only when no scope is live", () => {
  const counts = inNode(`
    import { AsyncLocalStorage } from "node:async_hooks";
    import { refine } from "augmented";
    const { disable } = AsyncLocalStorage.prototype;
    let calls = 0;
    AsyncLocalStorage.prototype.disable = function () { calls++; disable.call(this); };
    const tick = () => new Promise(setImmediate);
    for (let n = 0; n < 100; n++) refine(Array, { hi() {} }, () => {});
    await tick();
    const counts = [calls];
    await refine(Array, { hi() {} }, async () => { refine(Array, { ho() {} }, () => {}); await tick(); counts.push(calls); });
    await tick();
    console.log(JSON.stringify([...counts, calls]));`);
  expect(counts).toEqual([1, 1, 2]);
});

test("without AsyncLocalStorage, methods stay until the promise settles and overlaps conflict", () => {
  const outcome = inNode(`
    delete process.getBuiltinModule;
    const { refine, refinement, ConflictError } = await import("augmented");
    const says = (word) => refinement(String, { say: () => word });
    const A = says("a");
    const later = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms)).then(() => "".say());
    const nested = refine(A, () => refine(says("b"), () => "".say()));
    const scopes = [refine(A, later(1)), refine([says("shadowed"), A], later(20))];
    const outside = "".say();
    let conflict;
    try { refine([says("b"), refinement(Array, { hi() {} })], () => {}); }
    catch (error) { conflict = error instanceof ConflictError && error.message; }
    const results = await Promise.all(scopes);
    console.log(JSON.stringify({ nested, outside, conflict, results, left: ["say" in String.prototype, "hi" in []] }));`);
  expect(outcome).toEqual({
    nested: "b",
    outside: "a",
    conflict: expect.stringMatching(/String.prototype.say.*async scope/),
    results: ["a", "a"],
    left: [false, false],
  });
});
