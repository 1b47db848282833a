import type { Askers } from "./resolving.js";

/** Deno applies the import map to a module like this one, and not to those of an npm package. */
const OUTSIDE = "data:text/javascript,export default (name) => import.meta.resolve(name)";

export function askersForDeno(): Askers {
  let resolve: ((specifier: string) => string) | undefined;
  void import(OUTSIDE).then((module) => (resolve = module.default));
  return {
    import(specifier, parentURL) {
      if (specifier.startsWith(".")) return new URL(specifier, parentURL).href;
      return parentURL.includes("/node_modules/") ? undefined : resolve?.(specifier);
    },
  };
}
