import { union } from "../../core/feature.js";
import { Mappable } from "./map.js";
import { Polymorphable } from "./polymorph.js";
import { Transformable } from "./transform.js";

/** Adds every method of the `hashes` family. */
export const Hashes = /* @__PURE__ */ union(Mappable, Polymorphable, Transformable);
