// Each case makes an input of a given size, and returns the work to do on it.
import {
  chain,
  indexBy,
  isBlank,
  mapValues,
  pick,
  pipe,
  squish,
  tie,
  toObject,
  transformWith,
  truncate,
} from "augmented/pure";
import { compile } from "../../dist/esm/src/lexical/compiler/compile.mjs";
import { range } from "../support.mjs";

const on = (size, make, work) => ({ size, make, work });
const rows = (n) => range(n, (id) => ({ id, name: "a" }));
const repeat = (text) => (n) => JSON.parse(JSON.stringify(text.repeat(n)));
const compiling = (size, expression) =>
  on(
    size,
    (n) => `import { using } from "augmented"; using(A); ${expression(n)};`,
    (source) => compile(source, "a.js").map,
  );

export default {
  tie: on(100_000, rows, (items) => tie(items, 0)),
  indexBy: on(10_000, rows, (items) => indexBy(items, "id")),
  "a bare Map, for comparison": on(10_000, rows, (items) =>
    items.reduce((map, item) => map.set(item.id, item), new Map()),
  ),
  pick: on(1000, rows, (items) => pick(items, "id")),
  transformWith: on(1000, rows, (items) => transformWith(items, { name: "trim" })),
  mapValues: on(
    10_000,
    (n) => Object.fromEntries(range(n, (k) => [`key${k}`, k])),
    (hash) => mapValues(hash, Math.abs),
  ),
  chain: on(
    10_000,
    (n) => range(n, Number).reduce((cause) => new Error("", { cause }), null),
    chain,
  ),
  toObject: on(1000, (n) => new Error("", { cause: rows(n) }), toObject),
  pipe: on(
    1000,
    (n) => range(n, () => Math.abs),
    (steps) => pipe(Number, ...steps)(1),
  ),
  squish: on(100_000, repeat("a  b "), squish),
  isBlank: on(100_000, repeat(" "), isBlank),
  truncate: on(1000, repeat("각😀"), (text) => truncate(text, text.length / 3)),
  "compiling a chain": compiling(100, (n) => `a${".b(1)".repeat(n)}`),
  "compiling nested arguments": compiling(20, (n) => `${"a.b(".repeat(n)}${")".repeat(n)}`),
  "compiling statements": compiling(100, (n) => "a.b(1);\n".repeat(n)),
};
