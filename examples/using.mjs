// node --import augmented/register examples/using.mjs
import { refinement, using } from "augmented";
import { Tieable } from "augmented/refinements/arrays/tie";

const Phrases = refinement(Array, {
  toPhrase() {
    return `${this.join(" ")}.`;
  },
});

using(Tieable, Phrases);

console.log(["one file", "no prototype"].tie("and").toPhrase());
console.log("on Array.prototype:", "tie" in Array.prototype);
