import { webpackPlugin } from "../webpack/rules.js";
import { refuseOptions } from "../shared/start-up.js";

/**
 * Compiles `using` in a build with rspack.
 * @example module.exports = { plugins: [augmented()] };
 */
export default function augmented(options?: Record<string, never>): {
  name: string;
  apply(compiler: object): void;
} {
  refuseOptions("augmented/plugin/rspack", options);
  return webpackPlugin();
}
