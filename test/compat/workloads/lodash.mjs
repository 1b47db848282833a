import _ from "lodash";

export default async () => [
  _.pick({ a: 1, b: 2 }, "a"),
  _.merge({ a: [{ b: 1 }] }, { a: [{ c: 2 }], tap: { d: 3 } }),
  _([3, 1, 1]).uniq().tap(_.noop).thru(_.reverse).map(String).value(),
  _.chain({ a: 1 }).mapValues(String).mapKeys(_.identity).value(),
  _.groupBy(["pick", "tap"], _.identity),
  _.cloneDeep({ at: new Date(0), list: [new Set([1]).size] }),
  _.template("<%= a %>")({ a: _.truncate("a long sentence", { length: 9 }) }),
  [_.isEqual({ a: [1] }, { a: [1] }), _.isPlainObject({}), _.keysIn({ a: 1 })],
];
