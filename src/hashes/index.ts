import { union } from "../core/feature.js";
import { Mappable } from "./map.js";
import { Polymorphable } from "./polymorph.js";
import { Transformable } from "./transform.js";

export const Hashes = /* @__PURE__ */ union(Mappable, Polymorphable, Transformable);
