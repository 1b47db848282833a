import { union } from "../core/feature.js";
import { Indexing } from "./index-by.js";

export const Iterators = /* @__PURE__ */ union(Indexing);
