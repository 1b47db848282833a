import { hookIntoDeno, hookIntoNode } from "./node.js";
import { compiling } from "./scripts.js";

const REGISTERED = Symbol.for("augmented.registered");
const { Bun, Deno } = globalThis as { Bun?: { plugin(plugin: object): void }; Deno?: object };

// The first copy of this package compiles for all.
if (!(REGISTERED in globalThis)) {
  if (Bun) Bun.plugin(compiling().runtimePlugin());
  else if (Deno) hookIntoDeno();
  else hookIntoNode();
  Object.defineProperty(globalThis, REGISTERED, { value: true });
}
