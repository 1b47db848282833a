import "augmented/errors/detailed";
import { detailed } from "augmented/pure";
import { testRejections } from "../../support/features";

test("sets own enumerable details in place of earlier ones, and returns the error", () => {
  const error = new Error();
  expect(error.detailed({ a: 1 }).detailed({ b: 2 })).toBe(error);
  expect({ ...error }).toEqual({ details: { b: 2 } });
  error.details = "assigned";
  expect(error.details).toBe("assigned");
});

test("details has no default, and an inherited getter does not stand in the way", () => {
  class Failure extends Error {
    get details() {
      return "inherited";
    }
  }
  expect("details" in new Error()).toBe(false);
  expect(new Failure().detailed({ a: 1 }).details).toEqual({ a: 1 });
});

testRejections([
  [() => new Error().detailed(), "detailed: expected an object of details, got undefined"],
  [() => Object.freeze(new Error()).detailed({}), "detailed: expected an error that is not frozen"],
  [() => detailed({}, {}), "detailed: expected an error, got an object"],
]);
