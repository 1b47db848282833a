export { asMethod } from "./core/as-method.js";
export { augment, type AugmentOptions, type Undo } from "./core/augment.js";
export { ConflictError } from "./core/conflict-error.js";
export type { Feature } from "./core/feature.js";
export type { Refinement, Refinements } from "./core/members.js";
export type { Lens, Receiver, Statics } from "./core/receiver.js";
export { refine, type Refined } from "./core/refine.js";
export { refinement, statics } from "./core/refinement.js";
export { using } from "./core/using.js";
