// Each case makes an input of a given size, and does the same work on it twice: ours and by hand.
import { parse } from "@babel/parser";
import * as pure from "augmented/pure";
import { compile } from "augmented/compiler";
import { range } from "../support.mjs";

/** The same for every feature, so that no row has a size that flatters it. */
const SIZES = [1000, 100_000];

const on = (make, ours, hand, show) => ({ sizes: SIZES, make, ours, hand, show });
const rows = (n) => range(n, (id) => ({ id, name: "a" }));
const repeat = (text) => (n) => JSON.parse(JSON.stringify(text.repeat(n)));
const segmenter = new Intl.Segmenter();

function causes(count) {
  Error.stackTraceLimit = 0;
  return range(count, Number).reduce((cause) => new Error("", { cause }), null);
}

/** Nobody compiles by hand, so its baseline is the parser alone. */
const compiling = (sizes, expression) => ({
  sizes,
  make: (n) =>
    `import { using } from "augmented"; import { Tieable } from "augmented/refinements/all";
     using(Tieable); ${expression(n)};`,
  ours: (source) => compile(source, "a.js").map,
  hand: (source) => parse(source, { sourceType: "module" }),
  show: Boolean,
});

// The ratios move with the size, whoever does the work. From 1,000, `tie`, `indexBy` and `chain` jump
// more than tenfold, by hand too. A million items no longer fit the young generation, so times there
// vary widely and some memory figures are too low. Compiling has a fixed cost, so from 10 it is low.
export default {
  tie: on(
    rows,
    (items) => pure.tie(items, 0),
    (items) => {
      const tied = new Array(2 * items.length - 1).fill(0);
      for (let k = 0; k < items.length; k++) tied[2 * k] = items[k];
      return tied;
    },
  ),
  indexBy: on(
    rows,
    (items) => pure.indexBy(items, "id"),
    (items) => items.reduce((map, item) => map.set(item.id, item), new Map()),
    (map) => [...map],
  ),
  pick: on(
    rows,
    (items) => pure.pick(items, "id"),
    (items) => items.map(({ id }) => ({ id })),
  ),
  transformWith: on(
    rows,
    (items) => pure.transformWith(items, { name: "trim" }),
    (items) => items.map((item) => ({ ...item, name: item.name.trim() })),
  ),
  mapValues: on(
    (n) => Object.fromEntries(range(n, (k) => [`key${k}`, k])),
    (hash) => pure.mapValues(hash, Math.abs),
    (hash) => {
      const result = {};
      for (const key of Object.keys(hash)) result[key] = Math.abs(hash[key]);
      return result;
    },
  ),
  chain: on(
    causes,
    pure.chain,
    (error) => {
      const seen = new Set();
      for (; error && !seen.has(error); error = error.cause) seen.add(error);
      return [...seen];
    },
    (errors) => errors.length,
  ),
  toObject: on(
    (n) => new Error("", { cause: rows(n) }),
    (error) => pure.toObject(error).cause,
    (error) => error.cause.map((row) => ({ ...row })),
  ),
  pipe: on(
    (n) => range(n, () => Math.abs),
    (steps) => steps.reduce((piped, step) => pure.pipe(piped, step), Number)(1),
    (steps) => steps.map((step) => [step]).reduce((value, [step]) => step(value), 1),
  ),
  squish: on(repeat("a  b "), pure.squish, (text) => text.replace(/\s+/g, " ").trim()),
  isBlank: on(repeat(" "), pure.isBlank, (text) => !/\S/.test(text)),
  truncate: on(
    repeat("각😀"),
    (text) => pure.truncate(text, text.length / 3),
    // In pieces, since the segmenter is quadratic over a whole text.
    (text) => {
      let end = 0;
      for (let left = text.length / 3; left > 0;) {
        for (const { segment } of segmenter.segment(text.slice(end, end + 120))) {
          if (left-- > 0) end += segment.length;
        }
      }
      return text.slice(0, end);
    },
  ),
  "compiling a chain": compiling([10, 1000], (n) => `a${".tie(1)".repeat(n)}`),
  "compiling statements": compiling([10, 1000], (n) => "a.tie(1);\n".repeat(n)),
  "compiling comments": compiling([10, 1000], (n) => `// from\n${"/** @type {A} */\n".repeat(n)}`),
  "compiling imports": compiling([10, 1000], (n) =>
    range(n, (k) => `import { a${k} } from "./${k}.js";\n`).join(""),
  ),
  "compiling usings": compiling([10, 1000], (n) => "using(Tieable); a.tie(1);\n".repeat(n)),
};
