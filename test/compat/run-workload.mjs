// Prints a workload's results: node run-workload.mjs <name> <without|before|after>
const [name, when] = process.argv.slice(2);

if (when === "before") await import("augmented/all");
const { default: run } = await import(`./workloads/${name}.mjs`);
if (when === "after") await import("augmented/all");

const results = await run().catch((error) => ({ threw: String(error) }));
console.log(JSON.stringify({ installed: "pick" in {}, results }));
