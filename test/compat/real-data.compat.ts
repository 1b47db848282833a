import { node } from "../support/node";
import { scratch } from "./support";

/** Runs a module with the real packages, and returns what it gives to `show`. */
function outcome(source, env = {}) {
  const cwd = scratch("real-data", {
    "main.mjs": `import * as pure from "augmented/pure";
      const show = (...values) => console.log(JSON.stringify(values));
      const failure = (fn) => { try { return fn(); } catch (error) { return String(error); } };
      ${source}`,
  });
  return JSON.parse(node(["main.mjs"], { cwd, env: { ...process.env, ...env } }));
}
const typeError = (pattern) => expect.stringMatching(new RegExp(`^TypeError: .*${pattern}`));

describe.each(["production", "development"])("Vue in %s", (NODE_ENV) => {
  test("a component picks from and changes its own state", () => {
    const source = `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
      await renderToString(createSSRApp({
        data: () => ({ name: "Ada" }), computed: { size() { return this.name.length; } }, render: () => null,
        created() {
          show(pure.pick(this, "name", "absent"), pure.transformInPlace(this, { name: (n) => n + "!" }).size);
        },
      }));`;
    expect(outcome(source, { NODE_ENV })).toEqual([{ name: "Ada" }, 4]);
  });

  test("reactive state is tracked, and read-only state is refused", () => {
    const source = `import "augmented/all"; import { computed, reactive, readonly } from "vue";
      const s = reactive({}), picked = computed(() => s.pick("name")), before = picked.value;
      s.name = " Ada ";
      const set = picked.value;
      s.transformInPlace({ name: "trim" });
      console.warn = () => {};
      const list = reactive([{ id: 1 }]);
      show(before, set, picked.value, s.transformWith({ name: "length" }),
        failure(() => readonly(s).transformInPlace({ name: "length" })),
        [...reactive(new Map([[1, 2]])).mapValues(String)], list.pick("id"), list.tie(0), list[0].isIn(list),
        failure(() => reactive(new Set([1])).mapValues(String)));`;
    expect(outcome(source, { NODE_ENV })).toEqual([
      {},
      { name: " Ada " },
      { name: "Ada" },
      { name: 3 },
      typeError('writable "name"'),
      [[1, "2"]],
      [{ id: 1 }],
      [{ id: 1 }],
      true,
      typeError("not in its own keys"),
    ]);
  });
});

test("MobX", () => {
  const source = `import "augmented/all"; import { autorun, configure, makeAutoObservable, observable } from "mobx";
    configure({ enforceActions: "never" });
    class Store { name = " Ada "; constructor() { makeAutoObservable(this); } get size() { return this.name.length; } }
    const store = new Store(), state = observable({}), seen = [];
    autorun(() => seen.push([store.pick("size"), state.pick("n")]));
    const copy = store.transformWith({ name: "toUpperCase" }).name;
    store.transformInPlace({ name: "trim" });
    state.n = 1;
    show(seen, copy, state.mapValues(String), [...observable.map({ a: 1 }).mapValues(String)],
      failure(() => observable.set([1]).mapValues(String)));`;
  expect(outcome(source)).toEqual([
    [
      [{ size: 5 }, {}],
      [{ size: 3 }, {}],
      [{ size: 3 }, { n: 1 }],
    ],
    " ADA ",
    { n: "1" },
    [["a", "1"]],
    typeError("not in its own keys"),
  ]);
});

test("a MobX set inherits no indexBy, and takes the pure function or a spread", () => {
  const source = `import "augmented/all"; import { observable } from "mobx";
    const set = observable.set(["a", "bb"]);
    show(failure(() => set.indexBy("length")), [...pure.indexBy(set, "length").keys()], [...[...set].indexBy("length").keys()]);`;
  expect(outcome(source)).toEqual([typeError("indexBy is not a function"), [1, 2], [1, 2]]);
});

test("Express knows a wrapped error handler by its four parameters", () => {
  const source = `import express from "express"; import { createServer } from "node:http"; import { serving } from "../../network.mjs";
    const handler = (error, request, response, next) => response.status(418).end(error.message);
    const wrapped = [pure.rescues(handler, SyntaxError, null), pure.pipe(handler, Boolean), pure.boundMethod({ handler }, "handler")];
    const app = express().set("env", "test");
    wrapped.forEach((one, index) => app.use("/" + index, () => { throw new Error("no tea"); }, one));
    await serving(createServer(app), async (url) =>
      show(...(await Promise.all(wrapped.map(async (_, index) => (await fetch(new URL("/" + index, url))).status)))));`;
  expect(outcome(source)).toEqual([418, 418, 418]);
});

test("Mongoose", () => {
  const source = `import mongoose from "mongoose";
    const User = mongoose.model("User", new mongoose.Schema({
      email: String, password: String, age: Number, address: { city: String }, tags: [{ name: String }],
    }));
    const doc = new User({ email: " a@b ", password: "secret", age: 1, address: { city: " Oslo " }, tags: [{ name: " x " }] });
    const hide = { password: () => "***" };
    const refusals = [() => pure.transformWith(doc, hide), () => pure.mapValues(doc, String),
      () => pure.transformInPlace(doc, { email: "trim", age: () => "no number" })].map(failure);
    const untouched = doc.email;
    pure.transformInPlace(doc, { email: "trim", address: { city: "trim" }, tags: { name: "trim" } });
    show(refusals, untouched, pure.pick(doc.toJSON(), "email", "address", { tags: "name" }),
      pure.pick(doc, "age", { tags: "name" }), pure.transformWith(pure.pick(doc, "password"), hide));`;
  expect(outcome(source)).toEqual([
    [typeError('"password".*transformInPlace'), typeError("own keys"), typeError('"age"')],
    " a@b ",
    { email: "a@b", address: { city: "Oslo" }, tags: [{ name: "x" }] },
    { age: 1, tags: [{ name: "x" }] },
    { password: "***" },
  ]);
});

test("axios: an error's details hold no other request", () => {
  const source = `import axios from "axios"; import { createServer } from "node:http"; import { serving } from "../../network.mjs";
    let arrived; const opened = new Promise((resolve) => (arrived = resolve));
    const server = createServer(({ url }, response) => url === "/open" ? arrived() : response.writeHead(500).end("no"));
    await serving(server, async (url) => {
      const client = axios.create({ baseURL: url, proxy: false });
      client.get("/open", { headers: { authorization: "the other secret" } }).catch(() => {});
      await opened;
      const { response } = await client.get("/").catch((error) => error);
      const data = pure.toObject(pure.detailed(new Error(), { response }));
      const { status, request } = data.details.response;
      show(status, request, JSON.stringify(data).includes("other secret"), JSON.stringify(data).length < 3000,
        "date" in pure.mapValues(response.headers, String), pure.mapValues(new axios.AxiosHeaders(), String));
    });`;
  expect(outcome(source)).toEqual([500, "[ClientRequest]", false, true, true, {}]);
});

test("decimal.js and Immutable", () => {
  const source = `import "augmented/all"; import Decimal from "decimal.js"; import * as I from "immutable";
    show(failure(() => "p".gt()({ p: new Decimal(10) }, { p: new Decimal(9) })), "p".gt(9)({ p: new Decimal(10) }),
      failure(() => pure.mapValues(I.Map({ a: 1 }), String)), failure(() => pure.pick(I.Map({ a: 1 }), "a")),
      pure.pick(I.Record({ a: 1 })(), "a"));`;
  expect(outcome(source)).toEqual([
    typeError("Decimal would be compared as text"),
    true,
    typeError("own keys"),
    typeError("not an entry"),
    { a: 1 },
  ]);
});

test.each([
  ["shares its queue between scopes", false, ["a", "a"]],
  ["keeps them apart with asyncHooks", true, ["a", "b"]],
])("Bluebird %s", (_, asyncHooks, expected) => {
  const source = `import { refine } from "augmented"; import Bluebird from "bluebird";
    Bluebird.config({ asyncHooks: ${asyncHooks} });
    const saying = (word) => refine(String, { say: () => word }, async () => {
      const later = Bluebird.resolve().then(() => "".say());
      return await later;
    });
    show(...(await Promise.all([saying("a"), saying("b")])));`;
  expect(outcome(source)).toEqual(expected);
});

test("super works once swc has compiled it to ES5", () => {
  const source = `import { transformSync } from "@swc/core"; import { refine } from "augmented";
    const { code } = transformSync('var methods = { join() { return "<" + super.join("+") + ">"; } };', { jsc: { target: "es5" } });
    show(code.includes("super."), refine(Array, new Function(code + "return methods")(), () => [1, 2].join()));`;
  expect(outcome(source)).toEqual([false, "<1+2>"]);
});
