import "augmented/functions/rescues";
import { rescues } from "augmented/pure";
import { testRejections } from "../../support/features";

class Missing extends RangeError {}
const raise = (error) => {
  throw error;
};
const refuse = async (error) => raise(error);

test("gives the value, or the handler's result, for a listed class or its subclass", async () => {
  const error = new Missing();
  expect(raise.rescues(RangeError, 0)(error)).toBe(0);
  expect(raise.rescues([TypeError, Missing], (...args) => args)(error)).toEqual([error]);
  expect(await refuse.rescues(RangeError, "none")(error)).toBe("none");
  expect(await (() => ({ then: (_, no) => no(error) })).rescues(Missing, 1)()).toBe(1);
});

test("other errors pass, and so does the handler's own", async () => {
  const error = new TypeError("other");
  const handler = jest.fn(raise);
  expect(() => raise.rescues(RangeError, 0)(error)).toThrow(error);
  await expect(refuse.rescues(RangeError, 0)(error)).rejects.toBe(error);
  expect(() => raise.rescues(TypeError, handler)(error)).toThrow(error);
  expect(handler).toHaveBeenCalledTimes(1);
});

test("this, the arguments and the result go through", () => {
  expect(Array.prototype.concat.rescues(Error, 0).call([1], 2, 3)).toEqual([1, 2, 3]);
});

test.each([
  [0, 0],
  [1, 1],
  [2, 2],
  [3, 3],
  [4, 4],
  [7, 7],
  ["long", 0],
])("a length of %p gives %p, and this and every argument go through", (value, length) => {
  function echo(...args) {
    return [this, ...args];
  }
  const rescued = Object.defineProperty(echo, "length", { value }).rescues(Error, 0);
  expect([rescued.length, rescued.call("self"), rescued.call("self", 1, 2, 3, 4, 5)]).toEqual([
    length,
    ["self"],
    ["self", 1, 2, 3, 4, 5],
  ]);
});

testRejections([
  [
    () => raise.rescues("Error", 0),
    'rescues: expected a class or an array of classes, got "Error"',
  ],
  [
    () => raise.rescues([Error, () => {}], 0),
    "rescues: expected a class or an array of classes, got a function",
  ],
  [() => rescues(1, Error, 0), "rescues: expected a function, got 1"],
]);
