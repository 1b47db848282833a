import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROUNDS = Number(process.env.ROUNDS ?? 9);

export function inProcess(script, args, flags = []) {
  const file = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [...flags, file, ...args], { encoding: "utf8" }),
  );
}

/**
 * Times each contender of each case that matches. They take turns, and each keeps its best round,
 * since a busy machine only ever adds time. `agrees` says whether it gave the first one's results.
 */
export async function timeSuite(suite, filter) {
  const { default: cases } = await import(`./cases/${suite}.mjs`);
  return Object.entries(cases)
    .filter(([title]) => filter.test(title))
    .map(([title, { contenders }]) => {
      const rows = Object.keys(contenders).map((name) => ({ name, ns: Infinity }));
      for (let round = 0; round < ROUNDS; round++) {
        for (const row of rows) {
          const { ns, digest } = inProcess("time-one.mjs", [suite, title, row.name]);
          Object.assign(row, { ns: Math.min(row.ns, ns), digest });
        }
      }
      const timings = rows.map(({ name, ns, digest }) => ({
        name,
        ns,
        agrees: digest === rows[0].digest,
      }));
      const each = timings.map(
        ({ name, ns, agrees }) => `${name} ${ns.toFixed(1)}${agrees ? "" : " (differs)"}`,
      );
      console.error(`${title}, in ns: ${each.join(", ")}`);
      return { title, timings };
    });
}
