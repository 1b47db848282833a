// What each way of getting a method costs. The first contender is the baseline of the others.
import { pathToFileURL } from "node:url";
import { augment, refine, refinement } from "augmented";
import { compile } from "augmented/compiler";
import { CHAINS, ordersOf } from "./chains.mjs";
import { PROGRAMS } from "./programs.mjs";
import { range, scratchFile } from "../support.mjs";

const methods = {
  second() {
    return this[1];
  },
};
const Second = refinement(Array, methods);
const lists = () => range(64, (n) => [n, n + 1, 3]);
const tick = () => new Promise(setImmediate);

function enterAndLeave(Class, inputs) {
  const descriptor = { value: methods.second, writable: true, configurable: true };
  const Ready = refinement(Class, methods);
  return {
    inputs,
    contenders: {
      "define and delete": async () => (value) => {
        Object.defineProperty(Class.prototype, "second", descriptor);
        const result = value.second();
        delete Class.prototype.second;
        return result;
      },
      "refine(refinement, fn)": async () => (value) => refine(Ready, () => value.second()),
      "refine(target, methods, fn)": async () => (value) =>
        refine(Class, methods, () => value.second()),
      "sinon.define": async () => {
        const sandbox = (await import("sinon")).default.createSandbox();
        return (value) => {
          sandbox.define(Class.prototype, "second", methods.second);
          const result = value.second();
          sandbox.restore();
          return result;
        };
      },
      "sinon.stub": async () => {
        const { default: sinon } = await import("sinon");
        // It can only stand in for a member that exists.
        Object.defineProperty(Class.prototype, "second", { ...descriptor, value() {} });
        return (value) => {
          sinon.stub(Class.prototype, "second").callsFake(methods.second);
          const result = value.second();
          sinon.restore();
          return result;
        };
      },
    },
  };
}

function sumOfSeconds(start) {
  let sum = 0;
  for (let n = 0; n < 1000; n++) sum += LISTS[(start + n) & 63].second();
  return sum;
}
const LISTS = lists();

async function awaits(start) {
  let sum = start;
  for (let n = 0; n < 1000; n++) sum += await n;
  return sum;
}

function sumOfCodes(text) {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum += text.charCodeAt(index);
  return sum;
}

function nativeLoop([numbers, text]) {
  const kept = numbers
    .map((n) => n * 3)
    .filter((n) => n % 2)
    .concat(numbers.slice(0, 5));
  let sum = kept.indexOf(21) + [...kept].reduce((a, b) => a + b);
  for (const word of text.toUpperCase().split(" "))
    sum += word.trim().charCodeAt(0) + word.indexOf("A");
  return sum + kept.join().length;
}

/** The same loop in a module of its own, installed globally or compiled under `using`. */
function lexical(call) {
  const source = (statement) => `import { augment, refinement, using } from "augmented";
    import { Thru, Tieable } from "augmented/refinements/all";
    class Point { constructor(x) { this.x = x; } scaled(k) { return this.x * k; } shifted(k) { return this.x + k; } valueOf() { return this.x; } }
    const names = ["scaled", "shifted", "valueOf"];
    const rows = Array.from({ length: 64 }, (_, n) =>
      ({ list: [n, n + 1, 3], text: "ab" + n, point: new Point(n), name: "scaled", other: names[n % 3] }));
    const map = new Map(rows.map((row, n) => [row, n]));
    const Mine = [
      refinement(Array, { second() { return this[1]; }, get last() { return this[this.length - 1]; } }),
      refinement(Map, { has() { return this.size; } }),
      refinement(String, { initial() { return this.charCodeAt(0); } }),
      refinement(Number, { get minutes() { return this * 60; } }),
    ];
    ${statement}([Mine, Thru, Tieable]);
    export default function loop(start) {
      let sum = 0;
      for (let n = 0; n < 1000; n++) { const row = rows[(start + n) & 63]; sum += ${call}; }
      return sum;
    }`;
  const load = async (code) => (await import(pathToFileURL(scratchFile("loop.mjs", code)))).default;
  return {
    ...LOOP,
    contenders: {
      plain: () => load(source("augment")),
      using: () => load(compile(source("using"), "loop.mjs").code),
    },
  };
}

function realProgram({ name, plain, refined, input, work }) {
  const load = async (code) => work(await import(pathToFileURL(scratchFile(`${name}.mjs`, code))));
  return {
    inputs: () => [input()],
    contenders: {
      plain: () => load(plain()),
      using: () => load(compile(refined(), "program.mjs").code),
    },
  };
}

function chainOver(count) {
  const load = (source) => async () =>
    (
      await import(
        pathToFileURL(scratchFile("chain.mjs", compile(source, "chain.mjs")?.code ?? source))
      )
    ).default;
  return {
    inputs: () => ordersOf(count),
    contenders: Object.fromEntries(
      Object.entries(CHAINS).map(([name, source]) => [name, load(source)]),
    ),
  };
}

const LOOP = { inputs: () => range(8, (n) => n), operations: 1000 };

function lookupBeside(others) {
  return async () => {
    for (let n = 0; n < others; n++)
      void refine(Array, { second: () => n }, () => new Promise(() => {}));
    return (start) => refine(Second, async () => sumOfSeconds(start));
  };
}

export default {
  "enter and leave on Array": enterAndLeave(Array, lists),
  // A bare define and delete is cheap here because it leaves String.prototype in V8's slow mode for
  // good, as the next case shows. `refine` pays to keep it fast.
  "enter and leave on String": enterAndLeave(String, () => range(64, (n) => `a${n}`)),

  "charCodeAt in a loop": {
    inputs: () => range(16, (n) => `text ${n} `.repeat(9).slice(0, 50).split("").join("")),
    operations: 50,
    contenders: {
      untouched: async () => sumOfCodes,
      "after a scope on String": async () => (refine(String, methods, Object), sumOfCodes),
      "after a bare define and delete": async () => {
        Object.defineProperty(String.prototype, "second", { value: 1, configurable: true });
        delete String.prototype.second;
        return sumOfCodes;
      },
    },
  },

  "a call in a synchronous scope": {
    ...LOOP,
    contenders: {
      global: async () => (augment(Second), { work: sumOfSeconds, around: (run) => run() }),
      refine: async () => ({ work: sumOfSeconds, around: (run) => refine(Second, run) }),
    },
  },

  "a call in an async scope": {
    ...LOOP,
    isAsync: true,
    contenders: { "beside 1 other": lookupBeside(1), "beside 10,000 others": lookupBeside(10_000) },
  },

  await: {
    ...LOOP,
    isAsync: true,
    contenders: {
      before: async () => awaits,
      "after all scopes have ended": async () => (await refine(Second, tick), await tick(), awaits),
    },
  },

  "native array and string methods": {
    inputs: () => range(16, (n) => [range(50, (k) => n + k), `a hot loop of ${n} native calls`]),
    contenders: {
      without: async () => nativeLoop,
      "after augmented/all": async () => (await import("augmented/all"), nativeLoop),
    },
  },

  // Each use checks that its resolver is still the same function, and what the receiver is.
  "refined call: tie on 3": lexical("row.list.tie(0).length"),
  "refined call: a one-line array method": lexical("row.list.second()"),
  "refined call: a one-line string method": lexical("row.text.initial()"),
  "refined call: thru, from Object": lexical("row.point.thru((point) => point.x)"),
  "refined getter: on an array": lexical("row.list.last"),
  "refined getter: on a number": lexical("n.minutes"),
  // The engine does not fold away the test for an own member of that name.
  "replaced: one line in place of a native method": lexical("map.has()"),
  // The name is compared with the last unrefined one, and any other is looked up.
  "computed name: always the same": lexical("row.point[row.name](2)"),
  "computed name: one of three": lexical("row.point[row.other](2)"),

  "chain over 1,000 records": chainOver(1000),
  "chain over 10 records": chainOver(10),
  ...Object.fromEntries(
    PROGRAMS.map((program) => [`program: ${program.name}`, realProgram(program)]),
  ),
};
