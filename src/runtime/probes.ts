import { probes } from "../../generated/probes.js";
import { Map } from "./globals.js";
import { remembered } from "./scope.js";

/** Whether an object has a name. It tells a member that is absent from one that is `undefined`. */
export type Probe = (object: object, name: PropertyKey) => boolean;

const taken = /* @__PURE__ */ new Map<string, Probe>();

/**
 * The engine folds `name in object` away only where that code has seen no other name. So the build
 * writes one function many times, and each name takes its own. Any further names share, and are slower.
 */
export function probeFor(name: string): Probe {
  return remembered(taken, name, () => probes[taken.size] ?? probes[probes.length - 1]);
}
