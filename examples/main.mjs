import "augmented/arrays/tie";
import { refine } from "augmented";
import { Pickable } from "augmented/refinements/objects/pick";
import { squish } from "augmented/pure";

console.log("global:", [1, 2, 3].tie("x"));

const methods = {
  second() {
    return this[1];
  },
};
refine(Array, methods, () => console.log("in a scope:", ["a", "b"].second()));
console.log("after it:", [].second);

await refine(Pickable, async () => {
  const user = await Promise.resolve({ id: 1, name: "Ada", password: "secret" });
  console.log("across an await:", user.pick("id", "name"));
});

console.log("pure:", squish("  plain \n functions "));
