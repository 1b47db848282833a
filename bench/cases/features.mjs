// Each feature against its peers. A contender is loaded only in the process that times it.
import { range } from "../support.mjs";

const ours = (path, work) => async () => (await import(`augmented/${path}`), work);
const from = (name, build) => async () => {
  const library = await import(name);
  return build(name === "lodash" || name === "sugar" ? library.default : library);
};
const byHand = (work) => async () => work;

const VARIANTS = 16;
const vary = (make) => () => range(VARIANTS, make);
const records = vary((n) => Object.fromEntries(range(20, (k) => [`field${k}`, n * 20 + k])));

const double = (n) => n * 2;
const increment = (n) => n + 1;
const halve = (n) => n >> 1;
const RENAMED = Object.fromEntries(range(20, (k) => [`field${k}`, `renamed${k}`]));
const rename = (key) => RENAMED[key];

function indexBy(idOf) {
  return {
    inputs: vary((n) => range(1000, (k) => ({ id: idOf(n + k * 7), n }))),
    // An object counts as the same result as a Map, unless it has turned the keys into strings.
    normalise: (index) => (index instanceof Map ? [...index] : Object.entries(index)),
    contenders: {
      hand: byHand((items) => {
        const index = new Map();
        for (let k = 0; k < items.length; k++) index.set(items[k].id, items[k]);
        return index;
      }),
      augmented: ours("iterators/index-by", (items) => items.indexBy("id")),
      "es-toolkit": from("es-toolkit", (E) => (items) => E.keyBy(items, (item) => item.id)),
      remeda: from("remeda", (R) => (items) => R.indexBy(items, (item) => item.id)),
      lodash: from("lodash", (_) => (items) => _.keyBy(items, "id")),
      ramda: from("ramda", (R) => (items) => R.indexBy((item) => item.id, items)),
    },
  };
}

function pipe(use) {
  const using = (compose) => use(() => compose(increment, double, halve));
  return {
    inputs: () => range(256, (n) => n),
    contenders: {
      hand: async () => using((f, g, h) => (n) => h(g(f(n)))),
      augmented: async () => (
        await import("augmented/functions/pipe"),
        using((f, g, h) => f.pipe(g, h))
      ),
      "es-toolkit": from("es-toolkit", (E) => using(E.flow)),
      remeda: from("remeda", (R) => using(R.piped)),
      lodash: from("lodash", (_) => using(_.flow)),
      ramda: from("ramda", (R) => using(R.pipe)),
    },
  };
}

const segmenter = new Intl.Segmenter();

function truncate(texts, hand) {
  return {
    inputs: vary(texts),
    contenders: {
      hand: byHand(hand),
      augmented: ours("strings/truncate", (text) => text.truncate(20)),
      "es-toolkit": from(
        "es-toolkit/compat",
        (E) => (text) => E.truncate(text, { length: 20, omission: "" }),
      ),
      remeda: from("remeda", (R) => (text) => R.truncate(text, 20, { omission: "" })),
      lodash: from("lodash", (_) => (text) => _.truncate(text, { length: 20, omission: "" })),
      ramda: from("ramda", (R) => (text) => R.take(20, text)),
      Sugar: from("sugar", (S) => (text) => S.String.truncate(text, 20, "right", "")),
    },
  };
}

/** A string as parsed input is: flat, not a rope of the pieces that it was built from. */
const flat = (pieces) => JSON.parse(JSON.stringify(pieces.join("")));
const WORDS = ["safe", "methods", "for", "the", "built-ins", "in", "one", "file"];
const GAPS = [" ", " ", " ", " ", " ", "  ", " ", "\n", " ", " ", " \t "];
const EMOJI = ["😀", "👍🏽", "👨‍👩‍👧", "🇵🇹", "❤️", " ", "a"];

const outline = (error) =>
  error && [error.name, error.message, typeof error.stack, outline(error.cause) ?? null];

export default {
  "tie on 1,000": {
    inputs: vary((n) => range(1000, (k) => n + k)),
    contenders: {
      hand: byHand((items) => {
        const tied = new Array(items.length * 2 - 1);
        tied[0] = items[0];
        for (let k = 1; k < items.length; k++) {
          tied[2 * k - 1] = 0;
          tied[2 * k] = items[k];
        }
        return tied;
      }),
      augmented: ours("arrays/tie", (items) => items.tie(0)),
      "es-toolkit": from(
        "es-toolkit",
        (E) => (items) => E.flatMap(items, (item) => [0, item]).slice(1),
      ),
      remeda: from("remeda", (R) => (items) => R.flatMap(items, (item) => [0, item]).slice(1)),
      lodash: from("lodash", (_) => (items) => _.flatMap(items, (item) => [0, item]).slice(1)),
      ramda: from("ramda", (R) => (items) => R.intersperse(0, items)),
    },
  },

  "indexBy on 1,000, string keys": indexBy((n) => flat(["user-", n])),
  "indexBy on 1,000, number keys": indexBy((n) => n),

  // For each name it pays an own-property test, a keyed read and a keyed write, as es-toolkit does.
  // Without the test it would be ahead, and would pick what Object.prototype holds.
  "pick 3 of 20": {
    inputs: records,
    contenders: {
      hand: byHand(({ field2, field9, field17 }) => ({ field2, field9, field17 })),
      augmented: ours("objects/pick", (record) => record.pick("field2", "field9", "field17")),
      "es-toolkit": from(
        "es-toolkit",
        (E) => (record) => E.pick(record, ["field2", "field9", "field17"]),
      ),
      remeda: from("remeda", (R) => (record) => R.pick(record, ["field2", "field9", "field17"])),
      lodash: from("lodash", (_) => (record) => _.pick(record, ["field2", "field9", "field17"])),
      ramda: from("ramda", (R) => (record) => R.pick(["field2", "field9", "field17"], record)),
      Sugar: from(
        "sugar",
        (S) => (record) => S.Object.select(record, ["field2", "field9", "field17"]),
      ),
    },
  },

  "mapValues on 20": {
    inputs: records,
    contenders: {
      hand: byHand((record) => {
        const result = {};
        for (const key of Object.keys(record)) result[key] = record[key] * 2;
        return result;
      }),
      augmented: ours("hashes/map", (record) => record.mapValues(double)),
      "es-toolkit": from("es-toolkit", (E) => (record) => E.mapValues(record, double)),
      remeda: from("remeda", (R) => (record) => R.mapValues(record, double)),
      lodash: from("lodash", (_) => (record) => _.mapValues(record, double)),
      ramda: from("ramda", (R) => (record) => R.mapObjIndexed(double, record)),
      Sugar: from("sugar", (S) => (record) => S.Object.map(record, double)),
    },
  },

  // Every contender's time goes to the engine, which adds properties to the result.
  "mapKeys on 20": {
    inputs: records,
    contenders: {
      hand: byHand((record) => {
        const result = {};
        for (const key of Object.keys(record)) result[RENAMED[key]] = record[key];
        return result;
      }),
      augmented: ours("hashes/map", (record) => record.mapKeys(rename)),
      "es-toolkit": from(
        "es-toolkit",
        (E) => (record) => E.mapKeys(record, (_, key) => rename(key)),
      ),
      remeda: from("remeda", (R) => (record) => R.mapKeys(record, rename)),
      lodash: from("lodash", (_) => (record) => _.mapKeys(record, (_, key) => rename(key))),
      ramda: from("ramda", (R) => (record) => R.mapKeys(rename, record)),
    },
  },

  "pipe of 3, called": pipe((build) => build()),
  // Building reads the first function's `length`, which is slow in V8. It also records the parts, so
  // that a pipe of any length cannot overflow the stack.
  "pipe of 3, built and called": pipe((build) => (n) => build()(n)),

  "squish on 1 KB": {
    inputs: vary((n) =>
      flat(
        range(200, (k) => GAPS[(n + k) % 11] + WORDS[(n * k) % 8])
          .join("")
          .slice(0, 1024)
          .split(""),
      ),
    ),
    contenders: {
      hand: byHand((text) => text.replace(/\s+/g, " ").trim()),
      augmented: ours("strings/squish", (text) => text.squish()),
      lodash: from("lodash", (_) => (text) => _.trim(_.replace(text, /\s+/g, " "))),
      ramda: from("ramda", (R) => (text) => R.trim(R.replace(/\s+/g, " ", text))),
      Sugar: from("sugar", (S) => (text) => S.String.compact(text)),
    },
  },

  // It scans the part that it keeps, where the fastest peers only call `slice`.
  "truncate plain text to 20": truncate(
    (n) => flat(range(40, (k) => `${WORDS[(n + k) % 8]} `)),
    (text) => text.slice(0, 20),
  ),
  "truncate emoji to 20": truncate(
    (n) => flat(range(60, (k) => EMOJI[(n + k * 3) % 7])),
    (text) => {
      let count = 0;
      for (const { index } of segmenter.segment(text))
        if (count++ === 20) return text.slice(0, index);
      return text;
    },
  ),

  "toObject with two causes": {
    inputs: vary(
      (n) =>
        new Error(`top ${n}`, {
          cause: new TypeError(`middle ${n}`, { cause: new RangeError(`root ${n}`) }),
        }),
    ),
    normalise: outline,
    contenders: {
      hand: byHand(function copy(error) {
        const { name, message, details = {}, stack, cause } = error;
        return {
          class: error.constructor.name,
          name,
          message,
          details,
          stack,
          cause: cause ? copy(cause) : null,
        };
      }),
      augmented: ours("errors/to-object", (error) => error.toObject()),
      "serialize-error": from("serialize-error", (S) => (error) => S.serializeError(error)),
    },
  },
};
