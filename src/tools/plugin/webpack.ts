import { createPlugin } from "../shared/unplugin.js";

/**
 * Compiles `using` in a build with webpack.
 * @example module.exports = { plugins: [augmented()] };
 */
export default function augmented(): { apply(compiler: unknown): void } {
  return createPlugin("webpack");
}
