import { union } from "../../core/feature.js";
import { Splattable } from "./splat.js";
import { Tieable } from "./tie.js";

/** Adds every method of the `arrays` family. */
export const Arrays = /* @__PURE__ */ union(Splattable, Tieable);
