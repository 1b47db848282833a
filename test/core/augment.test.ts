import { augment, ConflictError, refine, refinement, using } from "augmented";
import { Augmented, Objects, Tieable } from "augmented/refinements/all";
import { guardBuiltins } from "../support/builtins";
import { inNode } from "../support/node";

guardBuiltins();

const on = (target, word) => refinement(target, { say: () => word });

test("installs until undo, which may be called twice", () => {
  const undo = augment(on(String, "a"));
  expect("".say()).toBe("a");
  undo();
  const undoNext = augment(on(String, "b"));
  undo();
  expect("".say()).toBe("b");
  undoNext();
});

test("is idempotent, and one caller's undo does not take the method from another", () => {
  const list = [on(Array, "a"), on(Array, "b"), Tieable];
  const [first, second] = [augment(list), augment(list)];
  first();
  expect([[].say(), [1, 2].tie(0)]).toEqual(["b", [1, 0, 2]]);
  second();
});

test("adds no enumerable key, and leaves the names free for data", () => {
  const undo = augment(Augmented);
  const keys = [];
  for (const value of [[], {}, "", new Error(), () => {}]) for (const key in value) keys.push(key);
  const object = {};
  object.pick = 1;
  undo();
  expect(keys).toEqual([]);
  expect(Object.entries(object)).toEqual([["pick", 1]]);
});

test("replaces a member that the engine supplies", () => {
  const undo = augment([
    refinement(Array, { at: () => "mine" }),
    refinement(Set, { keys: () => 1 }),
  ]);
  const seen = [[1].at(0), new Set().keys()];
  undo();
  expect(seen).toEqual(["mine", 1]);
});

test.each([
  ["a function", () => {}],
  ["a bound native function", Array.prototype.concat.bind([])],
  ["a proxy", new Proxy(Array.prototype.concat, {})],
  ["an alias for a native method", Array.prototype.concat],
  ["a value", undefined],
])("conflicts with %s that another library put there", (_, theirs) => {
  Array.prototype.tie = theirs;
  try {
    expect(() => augment(Augmented)).toThrow(ConflictError);
    expect(() => augment(Tieable)).toThrow(
      /Array.prototype.tie.*refine.*using.*pure.*replace: true/,
    );
    expect(["pick" in {}, "squish" in String.prototype]).toEqual([false, false]);
    const undo = augment(Tieable, { replace: true });
    expect([1, 2].tie(0)).toEqual([1, 0, 2]);
    undo();
    expect(Array.prototype.tie).toBe(theirs);
  } finally {
    delete Array.prototype.tie;
  }
});

test("a user's refinement conflicts with a feature, and with a look-alike", () => {
  const undo = augment([Tieable, on(Array, "a")]);
  expect(() => augment(refinement(Array, { tie() {} }))).toThrow(ConflictError);
  expect(() => augment(on(Array, "b"))).toThrow(ConflictError);
  undo();
});

test("a member that someone has overwritten since is theirs", () => {
  const target = {};
  const Mine = on(target, "mine");
  const undo = augment(Mine);
  target.say = () => "theirs";
  refine(Mine, () => {});
  expect(() => augment(Mine)).toThrow(ConflictError);
  undo();
  expect(target.say()).toBe("theirs");
});

test("bad input installs nothing", () => {
  expect(() => augment()).toThrow(
    "augment: expected a refinement or a list of them, got undefined",
  );
  expect(() => augment([Objects, {}])).toThrow(/a refinement.*got an object/);
  expect(() => augment(Objects, true)).toThrow("augment: expected an options object, got true");
  expect(() => augment([Objects, on(Object.freeze({}), ""), Tieable])).toThrow(/"say".*frozen/);
});

test("using() without the compiler says how to set it up", () => {
  expect(() => using(Tieable)).toThrow(/not compiled. Make "augmented\/jest" the transform/);
  expect(() => using(1)).toThrow(TypeError);
});

describe("in a real process", () => {
  const prelude = `
    import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    const print = (value) => console.log(JSON.stringify(value));`;

  test("import and require work together", () => {
    const outcome = inNode(`${prelude}
      const esm = await import("augmented"), cjs = require("augmented");
      const { Tieable } = require("augmented/refinements/arrays/tie");
      const scope = esm.refine(Tieable, async () => { await 0; return cjs.refine(Array, { tie: () => 1 }, () => [].tie()); });
      await import("augmented/arrays/tie");
      require("augmented/arrays/tie"); require("augmented/all"); await import("augmented/all");
      let conflict;
      try { cjs.augment(esm.refinement(Array, { tie() {} })); } catch (error) { conflict = error; }
      print([await scope, [1, 2].tie(0), conflict instanceof esm.ConflictError, conflict.name,
        new Error() instanceof esm.ConflictError, conflict instanceof class extends esm.ConflictError {}]);`);
    expect(outcome).toEqual([1, [1, 0, 2], true, "ConflictError", false, false]);
  });

  test("a family with one frozen target installs nothing", () => {
    const outcome = inNode(`${prelude}
      Object.freeze(Set.prototype);
      await import("augmented/iterators").catch((error) => print([error.message, "indexBy" in [], "indexBy" in [].values()]));`);
    expect(outcome).toEqual([expect.stringMatching(/Set.prototype.indexBy.*frozen/), false, false]);
  });

  test("the entries that install nothing leave every built-in and globalThis alone", () => {
    const outcome = inNode(`${prelude}
      const keys = () => [globalThis, Object.prototype, Array.prototype, String.prototype].flatMap(Reflect.ownKeys).length;
      const before = keys();
      for (const entry of ["", "/pure", "/refinements/all"]) await import("augmented" + entry);
      print(keys() - before);`);
    expect(outcome).toBe(0);
  });

  test.each([
    "refine(Tiny, () => {})",
    "augment(Tiny)()",
    'enter(undefined, () => ["tiny", () => false], Tiny)',
  ])("%s leaves the prototypes of primitives in V8's fast mode", (statement) => {
    const source = `${prelude}
      import { augment, refine, refinement } from "augmented"; import { enter } from "augmented/runtime";
      const classes = [String, Number, Boolean, BigInt, Symbol];
      const Tiny = classes.map((Class) => refinement(Class, { tiny() {} }));
      ${statement};
      print(classes.map((Class) => %HasFastProperties(Class.prototype)));`;
    expect(inNode(source, ["--allow-natives-syntax"])).toEqual(Array(5).fill(true));
  });

  test("whatever built-in member is refined, it is restored", () => {
    const failures = inNode(`${prelude}
      const { refine, refinement, statics, augment } = await import("augmented");
      const { getOwnPropertyDescriptor: describe, ownKeys } = Reflect;
      const failures = [];
      const cases = [Object, Array, Function, Map, WeakMap, Set, Promise, String].flatMap((C) => [C, C.prototype])
        .concat([Reflect]).flatMap((owner) => ownKeys(owner).map((key) => [owner, key]))
        .filter(([owner, key]) => describe(owner, key).configurable && typeof describe(owner, key).value === "function" && key !== "constructor")
        .concat(["get", "set", "value", "writable", "parent", "layers"].map((key) => [Object.prototype, key]));
      for (const [owner, key] of cases) {
        const before = describe(owner, key)?.value;
        const broken = refinement(typeof owner === "function" && owner.prototype ? statics(owner) : owner,
          { [key]() { throw new Error("called"); } });
        const list = [broken, refinement(Date, { other() {} }), broken];
        try {
          refine(list, () => refine(list, () => {}));
          // Node 20's own promise hooks call pop, from inside the scope.
          if (key !== "pop") await refine(list, async () => { await 0; });
          augment(list, undefined)();
        } catch (error) { if (error.name !== "ConflictError") failures.push(String(key)); }
        if (describe(owner, key)?.value !== before) failures.push(String(key));
      }
      print(failures);`);
    expect(failures).toEqual([]);
  });
});
