// A framework may compile a component's template to a function outside its script, even to another
// module. The script leaves its scope here, under the component's id and, if any, its instance.
import { Map, WeakMap } from "./globals.js";
import type { Region } from "./regions.js";
import type { Scope } from "./scope.js";

const byComponent = /* @__PURE__ */ new Map<string, Scope>();
const byInstance = /* @__PURE__ */ new WeakMap<object, Scope>();

export function share(id: string, instance: object | undefined, region: Region): Region {
  if (instance) byInstance.set(instance, region.scope());
  else byComponent.set(id, region.scope());
  return region;
}

export function shared(id: string, instance: object | undefined): Scope | undefined {
  return byInstance.get(instance!) ?? byComponent.get(id);
}
