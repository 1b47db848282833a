// The runtime's share of what core/globals.ts describes.
export { Object } from "../core/globals.js";
export const { Error, Map, Number, Proxy, Set, String, TypeError, WeakMap } = globalThis;
export const { hasOwn } = globalThis.Object;
