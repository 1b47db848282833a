import { union } from "../../core/feature.js";
import { Blank } from "./blank.js";
import { Squish } from "./squish.js";
import { Truncatable } from "./truncate.js";

/** Adds every method of the `strings` family. */
export const Strings = /* @__PURE__ */ union(Blank, Squish, Truncatable);
