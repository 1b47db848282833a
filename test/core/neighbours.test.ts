// Scopes and installs beside spies, emitters and a polluted Object.prototype.
import { augment, ConflictError, refine, refinement } from "augmented";
import { EventEmitter, once } from "node:events";
import { AsyncResource } from "node:async_hooks";
import sinon from "sinon";
import { guardBuiltins, tick } from "../support/builtins";
import { inNode } from "../support/node";

guardBuiltins();

describe("a spy", () => {
  const create = () => ({ say: () => "plain" });
  const say = () => "refined";

  test.each([
    ["jest", (target) => jest.spyOn(target, "say").mockRestore],
    ["sinon", (target) => sinon.stub(target, "say").value(say).restore],
  ])("of %s, restored after an async scope, gives way to the plain member", async (_, spy) => {
    const target = create();
    const before = Object.getOwnPropertyDescriptor(target, "say");
    const restore = await refine(target, { say }, async () => spy(target));
    expect(target.say()).toBe("plain");
    restore();
    expect(target.say()).toBe("plain");
    expect(Object.getOwnPropertyDescriptor(target, "say")).toEqual(before);
    sinon.stub(target, "say").returns("stubbed");
    expect(target.say()).toBe("stubbed");
  });

  test("restored after an async scope, it leaves sinon an accessor until the member is read", async () => {
    const stubbedAfter = async (prepare) => {
      const target = create();
      (await refine(target, { say }, async () => jest.spyOn(target, "say"))).mockRestore();
      prepare(target);
      sinon.stub(target, "say").returns("stubbed");
      return target.say();
    };
    expect(await stubbedAfter(() => {})).toBe("plain");
    expect(await stubbedAfter((target) => void target.say)).toBe("stubbed");
  });

  test("restored within its async scope, it leaves the plain member for sinon", async () => {
    const target = create();
    await refine(target, { say }, async () => jest.spyOn(target, "say").mockRestore());
    sinon.stub(target, "say").returns("stubbed");
    expect(target.say()).toBe("stubbed");
  });

  test("an assignment gives way too, and a member that was absent goes", async () => {
    const [target, empty] = [create(), {}];
    const spies = await refine(
      [refinement(target, { say }), refinement(empty, { say })],
      async () => [jest.spyOn(target, "say"), jest.spyOn(empty, "say")],
    );
    for (const spy of spies) spy.mockRestore();
    target.say = 1;
    expect(Object.getOwnPropertyDescriptor(target, "say").value).toBe(1);
    expect([empty.say, "say" in empty]).toEqual([undefined, false]);
  });

  test("in an async scope is seen by all, and sinon's needs value()", async () => {
    const target = create();
    const outside = tick().then(() => target.say());
    await refine(target, { say }, async () => {
      const ignored = sinon.stub(target, "say").returns("stubbed");
      expect(target.say()).toBe("refined");
      ignored.restore();
      const spy = jest.spyOn(target, "say");
      expect(await outside).toBe("refined");
      spy.mockRestore();
    });
    expect(target.say()).toBe("plain");
  });

  test("restored after a synchronous scope puts the scope's method back", () => {
    const target = create();
    refine(target, { say }, () => jest.spyOn(target, "say")).mockRestore();
    expect(target.say()).toBe("refined");
  });
});

test("on a shared emitter a listener sees the scope that emits, unless it is bound", async () => {
  const socket = new EventEmitter();
  const saying = (word, callback) => refine(String, { say: () => word }, callback);
  const seen = [];
  const listener = () => seen.push("".say());
  await Promise.all([
    saying("listening", () =>
      once(socket.on("data", listener).on("data", AsyncResource.bind(listener)), "data"),
    ),
    saying("emitting", async () => socket.emit("data")),
  ]);
  expect(seen).toEqual(["emitting", "listening"]);
});

test("an option that every object inherits is not given", () => {
  const target = { next: () => 1 };
  const Doubled = refinement(target, { next: () => 2 });
  Object.prototype.replace = true;
  try {
    expect(() => augment(Doubled)).toThrow(ConflictError);
    expect(() => augment(Doubled, {})).toThrow(ConflictError);
    augment(Doubled, { replace: true });
  } finally {
    delete Object.prototype.replace;
  }
  expect(target.next()).toBe(2);
});

test("a method that Node writes in JavaScript needs replace", () => {
  expect(
    inNode(`import { augment, refinement } from "augmented";
      const Fixed = refinement(URLSearchParams, { get: () => "mine" });
      let refusal; try { augment(Fixed); } catch (error) { refusal = error.name; }
      augment(Fixed, { replace: true });
      console.log(JSON.stringify([refusal, new URLSearchParams().get("a")]));`),
  ).toEqual(["ConflictError", "mine"]);
});

describe("a frozen methods object", () => {
  const frozen = (body) => new Function(`return Object.freeze({ say() { ${body} } })`)();

  test.each([
    'return "super.say()";',
    "return 'a super day';",
    "return `super.${1} and super[0]`;",
    "// super.say()\n/* super.say() */",
    "return /super.say/;",
    "return { super: 1 }.super.toFixed();",
  ])("is accepted with %s", (body) => {
    expect(refine(String, frozen(body), () => typeof "".say)).toBe("function");
  });

  test.each([
    "return `${super.trim()}`;",
    'return [/"/, super["trim"](), /"/];',
    'return ["//", ...super.trim()];',
  ])("is refused with %s", (body) => {
    expect(() => refinement(String, frozen(body))).toThrow(/super.*frozen/);
  });
});

test("engines names no Node that lacks getBuiltinModule, which keeps async scopes private", () => {
  const { satisfies } = require("semver");
  const { node } = require("augmented/package.json").engines;
  const versions = ["20.15.1", "20.16.0", "21.7.3", "22.2.0", "22.3.0", "24.0.0"];
  expect(versions.filter((one) => satisfies(one, node))).toEqual(["20.16.0", "22.3.0", "24.0.0"]);
});
