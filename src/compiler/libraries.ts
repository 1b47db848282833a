import { createRequire } from "node:module";

/** What the build bundles into dist/vendor. scripts/vendor.mjs has the same names. */
type Library = "parser" | "source-maps" | "resolver";

const load = createRequire(import.meta.url);

/** Loaded at first use, so that a program with no `using` in it never pays for them. */
export function library<Exports>(name: Library): Exports {
  return load(`../../../vendor/${name}.cjs`);
}
