import { union } from "../../core/feature.js";
import { Comparing } from "./compare.js";
import { Callable } from "./to-proc.js";
import { Arguable } from "./with.js";

/** Adds every method of the `symbols` family. */
export const Symbols = /* @__PURE__ */ union(Comparing, Callable, Arguable);
