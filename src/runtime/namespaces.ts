import { defineProperty, ownKeys } from "../core/intrinsics.js";
import { Object, WeakMap } from "./globals.js";
import { remembered } from "./scope.js";

const views = /* @__PURE__ */ new WeakMap<object, object>();

/** A module's namespace as it would be with no bundler: without the exports that the compiler adds. */
export function withoutHandles(namespace: Record<PropertyKey, unknown>): object {
  return remembered(views, namespace, () => {
    const view = Object.create(null, { [Symbol.toStringTag]: { value: "Module" } });
    for (const key of ownKeys(namespace)) {
      if (typeof key !== "string" || key.startsWith("_u$")) continue;
      defineProperty(view, key, { get: () => namespace[key], enumerable: key !== "__esModule" });
    }
    return Object.freeze(view);
  });
}
