// How time and memory grow with ten times the input, beside the same work by hand.
import cases from "./cases/scaling.mjs";
import { inProcess } from "./timings.mjs";

const FLAGS = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];

const measureGrowth = (title) =>
  cases[title].sizes.map((size) => {
    const [ours, hand] = ["ours", "hand"].map((who) =>
      inProcess("scale-one.mjs", [title, who, size], FLAGS),
    );
    if (ours.digest !== hand.digest) throw new Error(`${title}: the two results differ`);
    return { title, size, ours, hand };
  });

export const SCALING = Object.fromEntries(
  Object.keys(cases).map((title) => [`scaling ${title}`, () => measureGrowth(title)]),
);
