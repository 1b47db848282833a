// What an earlier plugin loads cannot be compiled, nor even read. It fails the build if it may hold a `using`.
import { needsCompiler } from "../shared/leftovers.js";
import type { Builder } from "./builder.js";

const USING_FILE = /[\\/]core[\\/]using\.m?js$/;
/** The start of the error of `using` itself, which a bundle drops unless something calls it. */
const USING_TEXT = "using() was reached";

/** `seen` has the paths of the modules that the compiler was given. */
export function refuseMissed(builder: Builder, seen: ReadonlySet<string>): void {
  const importers = new Set<string>();
  builder.onResolve({ filter: /^augmented$/ }, ({ importer }) => void importers.add(importer));
  builder.onEnd?.(async ({ success, outputs }) => {
    const unseen = [...importers].filter((path) => !seen.has(path));
    importers.clear();
    if (!success || unseen.length === 0) return;
    const texts = await Promise.all(outputs.map((output) => output.text()));
    const isDropped =
      [...seen].some((path) => USING_FILE.test(path)) &&
      !texts.some((text) => text.includes(USING_TEXT));
    const missed = unseen.filter((path) => needsCompiler(path) ?? !isDropped);
    if (missed.length > 0)
      throw new Error(
        `${missed.join(", ")} was loaded by an earlier plugin, so a using() in it is not compiled. Put augmented() first in plugins.`,
      );
  });
}
