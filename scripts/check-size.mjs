import { measureSizes } from "./sizes.mjs";

/** These miss their goal, for the reason in docs/performance.md. They may not grow either. */
const CEILINGS = { pick: 800, transformWith: 880, transformInPlace: 950 };

for (const { name, bytes, goal } of await measureSizes()) {
  const limit = CEILINGS[name] ?? goal;
  const note =
    bytes >= limit
      ? `  over its limit of ${limit} B`
      : bytes >= goal
        ? `  misses its goal of ${goal} B`
        : "";
  console.log(`${name.padEnd(22)}${String(bytes).padStart(5)} B${note}`);
  if (bytes >= limit) process.exitCode = 1;
}
