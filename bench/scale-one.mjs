// Measures one case at its size and at ten times that. The young generation is made large enough
// that no collection happens during a run, so the heap's growth is all that the run allocated.
import cases from "./cases/scaling.mjs";

const { size, make, work } = cases[process.argv[2]];
const inputs = [make(size), make(size * 10)];
const best = inputs.map(() => ({ ms: Infinity, bytes: [] }));

for (const deadline = performance.now() + 2000; performance.now() < deadline;) {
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
console.log(JSON.stringify({ size, time: large.ms / small.ms, memory: large.bytes / small.bytes }));
