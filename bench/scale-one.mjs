// Measures one case at one size and at ten times that. The young generation is made large enough
// that no collection happens during a run, so the heap's growth is all that the run allocated.
import { createHash } from "node:crypto";
import cases from "./cases/scaling.mjs";

const [title, who] = process.argv.slice(2);
const size = Number(process.argv[4]);
const { make, [who]: work, show = (result) => result } = cases[title];
const inputs = [make(size), make(size * 10)];
const best = inputs.map(() => ({ ms: Infinity, bytes: [] }));

for (const deadline = performance.now() + 1500; performance.now() < deadline;) {
  inputs.forEach((input, index) => {
    globalThis.gc({ type: "minor" });
    const before = process.memoryUsage().heapUsed;
    const start = performance.now();
    globalThis.kept = work(input);
    best[index].ms = Math.min(best[index].ms, performance.now() - start);
    best[index].bytes.push(process.memoryUsage().heapUsed - before);
  });
}
// The median, since a rare major collection makes a run seem to have allocated less.
const [small, large] = best.map(({ ms, bytes }) => ({
  ms,
  bytes: bytes.sort((a, b) => a - b)[bytes.length >> 1],
}));
const text = JSON.stringify(show(work(inputs[0])));
const digest = createHash("sha1").update(text).digest("hex");
console.log(
  JSON.stringify({ digest, time: large.ms / small.ms, memory: large.bytes / small.bytes }),
);
