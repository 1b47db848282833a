import { union } from "../core/feature.js";
import { Chain } from "./chain.js";
import { Detailed } from "./detailed.js";
import { Serializable } from "./to-object.js";

export const Errors = /* @__PURE__ */ union(Chain, Detailed, Serializable);
