import "augmented/hashes/polymorph";
import { polymorph } from "augmented/pure";
import { testRejections } from "../../support/features";

class Sheep {
  constructor(...args) {
    this.args = args;
  }
}
class Cow {}

test.each([
  [{ type: "Sheep" }, [{ Sheep, Cow }]],
  [{ kind: "Sheep" }, [{ Sheep, Cow }, "kind"]],
  [{ type: "Cow" }, [Sheep]],
  [{}, [Sheep.bind(null)]],
  [{ type: Sheep }, []],
  [{ kind: Sheep }, ["kind"]],
])("builds a Sheep from %p with %p", (hash, args) => {
  const built = hash.polymorph(...args);
  expect(built).toBeInstanceOf(Sheep);
  expect(built.args).toHaveLength(1);
  expect(built.args[0]).toBe(hash);
});

testRejections([
  ...["Function", "constructor", "__proto__"].map((type) => [
    () => ({ type }).polymorph({ Sheep, Cow }),
    `polymorph: expected "type" to be one of Sheep, Cow, got "${type}"`,
  ]),
  [() => ({ type: ["Sheep"] }).polymorph({ Sheep }), "one of Sheep, got an array"],
  [() => ({ type: "Date" }).polymorph(), 'polymorph: expected a class in "type", got "Date"'],
  [() => ({ type: "a" }).polymorph({ a: 1 }), "polymorph: expected a class, got 1"],
  [() => ({}).polymorph(() => {}), "polymorph: expected a class, got a function"],
  [() => ({}).polymorph(null), "polymorph: expected a class, got null"],
  [() => ({}).polymorph({ Sheep }, {}), "polymorph: expected a member's name, got an object"],
  [() => polymorph(1, Sheep), "polymorph: expected an object, got 1"],
]);
