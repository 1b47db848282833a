import fp from "lodash/fp.js";

export default async () => [fp.pick(["a"])({ a: 1, b: 2 }), fp.mapValues(String)({ a: 1 })];
