import { webpackPlugin } from "./rules.js";
import { refuseOptions } from "../shared/start-up.js";

/**
 * Compiles `using` in a build with webpack.
 * @example module.exports = { plugins: [augmented()] };
 */
export default function augmented(options?: Record<string, never>): {
  name: string;
  apply(compiler: object): void;
} {
  refuseOptions("augmented/plugin/webpack", options);
  return webpackPlugin();
}
