import fc from "fast-check";

/** Shorthands over the function that `fc.gen()` gives. */
export function choicesFrom(generate) {
  const between = (min, max) => generate(fc.integer, { min, max });
  const one = (items) => items[between(0, items.length - 1)];
  return {
    between,
    one,
    percent: (chance) => between(1, 100) <= chance,
    times: (min, max, make) => Array.from({ length: between(min, max) }, (_, n) => make(n)),
    some: (items, minLength, maxLength) =>
      generate(fc.shuffledSubarray, items, {
        minLength: Math.min(minLength, items.length),
        maxLength: Math.min(maxLength, items.length),
      }),
    /** One of the keys, each as likely as its number says. */
    weighted: (weights) =>
      one(Object.entries(weights).flatMap(([key, weight]) => Array(weight).fill(key))),
  };
}
