// What compiled code imports. Published packages depend on it, so nothing here may change its
// meaning or go away. docs/architecture.md describes the interface.
export { bind, call, key } from "./calls.js";
export { early, enter, keyed, literal } from "./regions.js";
