// Random programs of scopes, installs and undos, against a model of who should see what.
import { AsyncResource } from "node:async_hooks";
import { augment, refine, refinement } from "augmented";
import fc from "fast-check";
import { deferred, descriptorsOf } from "../support/builtins";

const KEYS = ["absent", "own", "inherited", "getter"];
const keys = fc.subarray(KEYS, { minLength: 1 });
const { command } = fc.letrec((tie) => ({
  command: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constant("install"), keys }),
    fc.record({ kind: fc.constant("undo"), which: fc.nat() }),
    fc.record({ kind: fc.constant("open"), keys, isAsyncFunction: fc.boolean() }),
    fc.record({
      kind: fc.constant("sync"),
      keys,
      throws: fc.boolean(),
      body: fc.array(tie("command"), { maxLength: 3 }),
    }),
  ),
}));
const step = fc.record({ command, within: fc.nat(), close: fc.option(fc.nat(), { freq: 2 }) });

class World {
  target = {
    __proto__: { inherited: () => "original" },
    own: () => "original",
    get getter() {
      return () => "original";
    },
  };
  installs = [];
  /** Places where code can run: outside, and in each async scope, also after it has ended. */
  places = [{ run: AsyncResource.bind((fn) => fn()), scopes: [] }];
  waiting = [];
  ids = 0;

  define(names) {
    const id = this.ids++;
    const methods = Object.fromEntries(names.map((name) => [name, () => id]));
    return { id, names, live: true, refinement: refinement(this.target, methods) };
  }

  check(scopes) {
    const layers = [...this.installs, ...scopes].filter(({ live }) => live);
    for (const key of KEYS) {
      const winner = layers.findLast(({ names }) => names.includes(key));
      expect(this.target[key]?.()).toBe(winner?.id ?? (key === "absent" ? undefined : "original"));
    }
  }

  perform(command, scopes) {
    this[command.kind](command, scopes);
    this.check(scopes);
  }

  install({ keys }) {
    const layer = this.define(keys);
    layer.undo = augment(layer.refinement, { replace: true });
    this.installs.push(layer);
  }

  undo({ which }) {
    const layer = this.installs[which % this.installs.length];
    layer?.undo();
    if (layer) layer.live = false;
  }

  sync({ keys, body, throws }, outer) {
    const layer = this.define(keys);
    const planned = new Error("planned");
    try {
      refine(layer.refinement, () => {
        this.check([...outer, layer]);
        for (const inner of body) this.perform(inner, [...outer, layer]);
        if (throws) throw planned;
      });
    } catch (error) {
      if (error !== planned) throw error;
    }
    layer.live = false;
  }

  open({ keys, isAsyncFunction }, outer) {
    const layer = this.define(keys);
    const gate = deferred();
    const body = () => {
      this.places.push({ run: AsyncResource.bind((fn) => fn()), scopes: [...outer, layer] });
      return gate.promise;
    };
    const done = refine(layer.refinement, isAsyncFunction ? async () => body() : body);
    this.waiting.push({ layer, gate, done });
  }

  async close(which) {
    const [{ layer, gate, done }] = this.waiting.splice(which % this.waiting.length, 1);
    (which % 2 ? gate.resolve : gate.reject)();
    await done.catch(() => {});
    layer.live = false;
  }
}

test("every place sees the right method at every step, and all ends as it began", () =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 20, size: "max" }), async (steps) => {
      const world = new World();
      const before = descriptorsOf([world.target]);
      for (const { command, within, close } of steps) {
        const place = world.places[within % world.places.length];
        place.run(() => world.perform(command, place.scopes));
        if (close !== null && world.waiting.length) await world.close(close);
        for (const { run, scopes } of world.places) run(() => world.check(scopes));
      }
      for (const { undo } of world.installs) undo();
      while (world.waiting.length) await world.close(0);
      expect(descriptorsOf([world.target])).toEqual(before);
    }),
    { numRuns: 300 },
  ));
