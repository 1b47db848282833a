// One chain of four steps, written in four ways. Each is the whole text of a module.
const USING = `import { asMethod, refinement, using } from "augmented";
import { sumBy, take, uniqBy, sortBy } from "es-toolkit";
using(refinement(Array, { uniqBy: asMethod(uniqBy), sortBy: asMethod(sortBy), take: asMethod(take), sumBy: asMethod(sumBy) }));`;

const STEPS = `const customer = (order) => order.customer, age = (order) => order.age, cents = (order) => order.cents;`;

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
