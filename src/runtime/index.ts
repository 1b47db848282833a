// What compiled code imports. Published packages depend on it, so nothing here may change its
// meaning or go away. docs/architecture.md describes the interface.
export { accessors } from "./accessors.js";
export { bind, bound, call, callable, key, same, when } from "./calls.js";
export { expected } from "./expected.js";
export { superKeyed, superMethod, superValue } from "./inherited.js";
export { adopt, link, linkable } from "./links.js";
export { copied, listed, unsplit, watched } from "./lists.js";
export { methodsOnly } from "./methods-only.js";
export { withoutHandles } from "./namespaces.js";
export { own, sibling } from "./own.js";
export { handle, joined, methodPart, part } from "./parts.js";
export { assigned, destructured } from "./patterns.js";
export { attempt, open, openNamed } from "./regions.js";
export { early, enter, keyed, literal } from "./released.js";
export { method, within } from "./sends.js";
export { share, shared } from "./templates.js";
