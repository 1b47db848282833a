import { union } from "../../core/feature.js";
import { Indexing } from "./index-by.js";

/** Adds every method of the `iterators` family. */
export const Iterators = /* @__PURE__ */ union(Indexing);
