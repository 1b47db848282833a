// `npm run fuzz -- 10` tries new programs for ten minutes. `SEED=n npm run fuzz -- 0` tries only
// the program that was reported with seed n.
import { wholeProgram } from "./programs";
import { createCounts, describeMismatch, trial } from "./trial";

async function fuzz(minutes, firstSeed) {
  const deadline = Date.now() + minutes * 60_000;
  const counts = createCounts();
  let seed = firstSeed;
  do {
    const program = wholeProgram(seed);
    try {
      const mismatch = await trial(program, counts);
      if (mismatch) console.log(`${await describeMismatch(seed, program, mismatch)}\n`);
    } catch (error) {
      console.log(`seed ${seed}:`, error);
      process.exitCode = 1;
    }
    seed++;
  } while (Date.now() < deadline);

  console.log(
    `seeds ${firstSeed} to ${seed - 1}: ${counts.programs} programs (${counts.withoutThrow} with no throw), ` +
      `${counts.compared} builds compared, ${counts.setAside} set aside, ${counts.mismatches} mismatches`,
  );
  if (counts.mismatches > 0) process.exitCode = 1;
}

const minutes = Number(process.argv[2] ?? 1);
const firstSeed = Number(process.env.SEED ?? Date.now());
if (minutes >= 0 && Number.isSafeInteger(firstSeed)) fuzz(minutes, firstSeed);
else {
  console.error("Usage: [SEED=<integer>] npm run fuzz -- <minutes>");
  process.exitCode = 2;
}
