import { union } from "../../core/feature.js";
import { Referable } from "./bound-method.js";
import { In } from "./is-in.js";
import { Iffy } from "./keep.js";
import { Pickable } from "./pick.js";
import { Tackable } from "./tack.js";
import { Tappable } from "./tap.js";
import { Thru } from "./thru.js";

/** Adds every method of the `objects` family. */
export const Objects = /* @__PURE__ */ union(
  Referable,
  In,
  Iffy,
  Pickable,
  Tackable,
  Tappable,
  Thru,
);
