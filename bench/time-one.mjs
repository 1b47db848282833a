// Times one contender of one case, alone in this process: node time-one.mjs <suite> <case> <name>
import { createHash } from "node:crypto";

const [suite, title, name] = process.argv.slice(2);
const { default: cases } = await import(`./cases/${suite}.mjs`);
const { measure } = await import("mitata");
const {
  inputs: createInputs,
  contenders,
  normalise = (x) => x,
  operations = 1,
  isAsync,
} = cases[title];

const inputs = createInputs();
const contender = await contenders[name]();
const { work = contender, around } = contender;

// Results are kept, so that the engine can drop neither the work nor its allocations.
const results = new Array(inputs.length).fill(null);
function batch() {
  for (let index = 0; index < inputs.length; index++) results[index] = work(inputs[index]);
}
async function asyncBatch() {
  for (let index = 0; index < inputs.length; index++) results[index] = await work(inputs[index]);
}

let nanoseconds;
if (around) {
  // mitata awaits between its samples, which would end a synchronous scope.
  nanoseconds = around(() => {
    const samples = Array.from({ length: 20_000 }, () => {
      const start = performance.now();
      batch();
      return (performance.now() - start) * 1e6;
    });
    return samples.sort((a, b) => a - b)[samples.length / 2];
  });
} else {
  const options = { min_cpu_time: 150e6, batch_samples: 16, gc: false };
  await measure(isAsync ? asyncBatch : batch, { ...options, min_cpu_time: 100e6 });
  nanoseconds = (await measure(isAsync ? asyncBatch : batch, options)).p50;
}

const digest = createHash("sha1")
  .update(JSON.stringify(results.map(normalise)))
  .digest("hex");
console.log(JSON.stringify({ ns: nanoseconds / inputs.length / operations, digest }));
