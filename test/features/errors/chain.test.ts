import "augmented/errors/chain";
import { chain } from "augmented/pure";
import { foreign, nest, testRejections } from "../../support/features";

const messages = (errors) => errors.map(({ message }) => message);

test.each([["text"], [{ name: "Error", message: "a look-alike" }], [null]])(
  "stops before %p",
  (cause) => {
    expect(messages(new Error("a", { cause: new Error("b", { cause }) }).chain())).toEqual([
      "a",
      "b",
    ]);
  },
);

test("stops before an error that it has seen", () => {
  const [a, b] = [new Error("a"), new Error("b")];
  a.cause = b;
  b.cause = a;
  expect(messages(a.chain())).toEqual(["a", "b"]);
});

test("errors from another realm count", () => {
  const cause = Object.assign(foreign('new Error("b")'), { cause: new DOMException("c") });
  expect(messages(new Error("a", { cause }).chain())).toEqual(["a", "b", "c"]);
});

test("has no depth limit", () => {
  const link = (cause) => Object.assign(Object.create(Error.prototype), { cause });
  expect(nest(100_000, link, undefined).chain()).toHaveLength(100_000);
});

testRejections([[() => chain("oops"), 'chain: expected an error, got "oops"']]);
