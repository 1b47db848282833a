// One chain of four steps, written in four ways. Each is the whole text of a module.
import { range } from "../support.mjs";

const USING = `import { asMethod, refinement, using } from "augmented";
import { sumBy, take, uniqBy, sortBy } from "es-toolkit";
using(refinement(Array, { uniqBy: asMethod(uniqBy), sortBy: asMethod(sortBy), take: asMethod(take), sumBy: asMethod(sumBy) }));`;

export const STEPS = `const customer = (order) => order.customer, age = (order) => order.age, cents = (order) => order.cents;`;

/** What the five newest of each customer's first orders come to. */
export const CHAINS = {
  "plain calls": `import { sumBy, take, uniqBy, sortBy } from "es-toolkit"; ${STEPS}
    export default (orders) => sumBy(take(sortBy(uniqBy(orders, customer), [age]), 5), cents);`,
  using: `${USING} ${STEPS}
    export default (orders) => orders.uniqBy(customer).sortBy([age]).take(5).sumBy(cents);`,
  "lodash's chain": `import _ from "lodash"; ${STEPS}
    export default (orders) => _.chain(orders).uniqBy(customer).sortBy(age).take(5).sumBy(cents).value();`,
  "remeda's pipe": `import * as R from "remeda"; ${STEPS}
    export default (orders) => R.pipe(orders, R.uniqueBy(customer), R.sortBy(age), R.take(5), R.sumBy(cents));`,
};

/** Eight lists of that many orders, in which each customer comes twice. */
export function ordersOf(count) {
  const order = (n) => ({
    customer: `c${(n * 7) % Math.ceil(count / 2)}`,
    age: (n * 7919) % 1009,
    cents: n * 13,
  });
  return range(8, (shift) => range(count, (n) => order(n + shift)));
}
