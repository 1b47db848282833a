import { bunPlugin } from "./loading.js";

/**
 * Compiles `using` in `Bun.build`. To run a program, preload `augmented/register` instead.
 * @example await Bun.build({ entrypoints: ["app.ts"], outdir: "dist", plugins: [augmented()] });
 */
export default function augmented(): { name: string; setup(builder: object): void } {
  return bunPlugin();
}
