import { webpackPlugin } from "../shared/webpack-plugin.js";

/**
 * Compiles `using` in a build with webpack.
 * @example module.exports = { plugins: [augmented()] };
 */
export default function augmented(): { name: string; apply(compiler: object): void } {
  return webpackPlugin();
}
