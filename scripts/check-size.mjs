import { measureSizes } from "./sizes.mjs";

for (const { name, bytes, limit } of await measureSizes()) {
  const note = bytes > limit ? `  over its limit of ${limit} B` : "";
  console.log(`${name.padEnd(22)}${String(bytes).padStart(5)} B${note}`);
  if (note) process.exitCode = 1;
}
