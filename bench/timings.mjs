import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROUNDS = Number(process.env.ROUNDS ?? 9);

export const scriptPath = (script) => fileURLToPath(new URL(script, import.meta.url));

export const inProcess = (script, args, flags = []) =>
  JSON.parse(
    execFileSync(process.execPath, [...flags, scriptPath(script), ...args], { encoding: "utf8" }),
  );

/**
 * Times each contender of each case that is named, and keeps its best round, since a busy machine
 * only ever adds time. A round passes through all cases, so that one busy spell cannot cover all of
 * a case's rounds. `agrees` says whether a contender gave the first one's results.
 */
export async function timeSuite(suite, titles) {
  const { default: cases } = await import(`./cases/${suite}.mjs`);
  const results = Object.entries(cases)
    .filter(([title]) => titles.includes(title))
    .map(([title, { contenders }]) => ({
      title,
      timings: Object.keys(contenders).map((name) => ({ name, ns: Infinity, agrees: true })),
    }));

  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`${suite}: round ${round} of ${ROUNDS}`);
    for (const { title, timings } of results) {
      let expected;
      for (const timing of timings) {
        const { ns, digest } = inProcess("time-one.mjs", [suite, title, timing.name]);
        expected ??= digest;
        timing.ns = Math.min(timing.ns, ns);
        timing.agrees &&= digest === expected;
      }
    }
  }
  return results;
}

/** The least milliseconds of each command over some turns. One may print a time of its own. */
export function bestOfEach(commands, rounds = ROUNDS) {
  const best = commands.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    commands.forEach(([command, ...args], index) => {
      const start = performance.now();
      const printed = execFileSync(command, args, { encoding: "utf8" });
      best[index] = Math.min(best[index], Number(printed) || performance.now() - start);
    });
  }
  return best;
}
