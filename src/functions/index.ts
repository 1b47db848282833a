import { union } from "../core/feature.js";
import { Chainable } from "./pipe.js";
import { Rescuable } from "./rescues.js";

export const Functions = /* @__PURE__ */ union(Chainable, Rescuable);
