import { runInNewContext } from "node:vm";

export const foreign = (source) => runInNewContext(`(${source})`);

/** A value wrapped `depth` times. */
export const nest = (depth, wrap, core) =>
  Array.from({ length: depth }).reduce((inner) => wrap(inner), core);

/** Declares a test for each row of a call, the error's message, and its class if no TypeError. */
export function testRejections(rows) {
  test.each(rows.map(([call, message, Kind = TypeError]) => [message, call, Kind]))(
    "rejects with: %s",
    (message, call, Kind) => {
      expect(call).toThrow(Kind);
      expect(call).toThrow(message);
    },
  );
}
