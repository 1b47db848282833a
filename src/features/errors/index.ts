import { union } from "../../core/feature.js";
import { Chain } from "./chain.js";
import { Detailed } from "./detailed.js";
import { Serializable } from "./to-object.js";

/** Adds every method of the `errors` family. */
export const Errors = /* @__PURE__ */ union(Chain, Detailed, Serializable);
