import { union } from "../../core/feature.js";
import { Chainable } from "./pipe.js";
import { Rescuable } from "./rescues.js";

/** Adds every method of the `functions` family. */
export const Functions = /* @__PURE__ */ union(Chainable, Rescuable);
