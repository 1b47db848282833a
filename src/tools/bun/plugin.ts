import { refuseOptions } from "../shared/start-up.js";
import type { Builder } from "./builder.js";
import { loadInBuild, NAME } from "./building.js";
import { loadAtRunTime } from "./running.js";

/**
 * Compiles `using` in `Bun.build`. To run a program, preload `augmented/register` instead.
 * @example await Bun.build({ entrypoints: ["app.ts"], outdir: "dist", plugins: [augmented()] });
 */
export default function augmented(options?: never): { name: string; setup(builder: object): void } {
  refuseOptions("augmented/plugin/bun", options);
  return {
    name: NAME,
    setup(builder) {
      // Only `Bun.build` has a config.
      if ((builder as Partial<Builder>).config) loadInBuild(builder as Builder);
      else loadAtRunTime(builder as Builder);
    },
  };
}
