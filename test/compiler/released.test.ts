import { compile } from "../support/lexical";

const released = require("./fixtures/released.output.cjs");

test("what version 0.1 compiled still runs, with the meaning that it had", () => {
  expect(released.early).toEqual([1, 0, 2]);
  expect(released.results).toEqual({
    sibling: "HI.",
    computed: "a b",
    optional: [undefined, 3],
    tagged: ["a", ["x"], "b"],
    noPrototype: undefined,
    ownWins: "own",
    nested: [0, true],
  });
  expect(released.missing).toThrow(new TypeError("[].nope is not a function"));
  expect(released.getter).toThrow(/"second" is a getter/);
});

test("the names of a refinement that it compiled are known", () => {
  const source = `const { using } = require("augmented"), { Phrases } = require("./fixtures/released.output.cjs");
    using(Phrases); "".shout(); "".trim();`;
  const { code } = compile(source, __filename);
  expect([code.includes('"".shout()'), code.includes('"".trim()')]).toEqual([false, true]);
});
