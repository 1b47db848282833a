import { createHash } from "node:crypto";

/** The same choices for the same seed. Hashing keeps neighbouring seeds from looking alike. */
export function createRandom(seed) {
  let draws = 0;
  const fraction = () =>
    createHash("sha1").update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  const below = (limit) => Math.floor(fraction() * limit);
  return {
    chance: (probability) => fraction() < probability,
    pick: (...options) => options[below(options.length)],
    repeat: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
    weighted(options, weightOf) {
      let left = fraction() * options.reduce((sum, option) => sum + weightOf(option), 0);
      return options.find((option) => (left -= weightOf(option)) < 0);
    },
  };
}
