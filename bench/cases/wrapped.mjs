// Chains of five calls: on a whole library that is wrapped, as plain calls, and as the peers write them.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { range } from "../support.mjs";
import { ordersOf, STEPS } from "./chains.mjs";

const using = (name, file) =>
  `import { using } from "augmented"; import { ${name} } from "./${file}.js"; using(${name});`;

/** By library and contender, the whole text of a module. */
export const WRAPPED_CHAINS = {
  "lodash-es": {
    "plain calls": `import { drop, sortBy, sumBy, take, uniqBy } from "lodash-es"; ${STEPS}
      export default (orders) => sumBy(take(drop(sortBy(uniqBy(orders, customer), age), 1), 3), cents);`,
    wrapped: `${using("LodashEs", "lodash-es")} ${STEPS}
      export default (orders) => orders.uniqBy(customer).sortBy(age).drop(1).take(3).sumBy(cents);`,
    "lodash's chain": `import _ from "lodash"; ${STEPS}
      export default (orders) => _.chain(orders).uniqBy(customer).sortBy(age).drop(1).take(3).sumBy(cents).value();`,
    "remeda's pipe": `import * as R from "remeda"; ${STEPS}
      export default (orders) => R.pipe(orders, R.uniqueBy(customer), R.sortBy(age), R.drop(1), R.take(3), R.sumBy(cents));`,
  },
  "date-fns": {
    "plain calls": `import { addDays, addHours, addMonths, differenceInDays, startOfWeek } from "date-fns";
      export default (date = new Date()) => differenceInDays(addHours(startOfWeek(addMonths(addDays(date, 3), 1)), 9), date);`,
    wrapped: `${using("DateFns", "date-fns")}
      export default (date = new Date()) => date.addDays(3).addMonths(1).startOfWeek().addHours(9).differenceInDays(date);`,
  },
};

export const stemOf = (library, contender) => `${library}-${contender.replace(/\W+/g, "-")}`;

/** `bundleChains` has written the bundles. */
function contendersOf(library) {
  const load = (name) => async () => {
    const file = resolve(`.results/bench/wrapped/${stemOf(library, name)}.bundle.mjs`);
    return (await import(pathToFileURL(file))).default;
  };
  return Object.fromEntries(Object.keys(WRAPPED_CHAINS[library]).map((name) => [name, load(name)]));
}

export default {
  "five of lodash-es, on 1,000 records": {
    inputs: () => ordersOf(1000),
    contenders: contendersOf("lodash-es"),
  },
  "five of lodash-es, on 10 records": {
    inputs: () => ordersOf(10),
    contenders: contendersOf("lodash-es"),
  },
  "five of date-fns": {
    inputs: () => range(64, (n) => new Date(2026, 0, 1 + n * 5)),
    contenders: contendersOf("date-fns"),
  },
};
