// Vite's server keeps an importer's compiled code when a file changes, and only renews its imports.
import type { ViteDevServer } from "vite";
import type { Compiled } from "../../compiler/compile.js";
import { isComplete } from "../rollup/stamps.js";

/** Which modules were compiled from which other files. */
export class Readers {
  private readonly byFile = new Map<string, Set<string>>();
  /** Those that looked for a file in vain, which any new file may be. */
  private readonly incomplete = new Set<string>();

  add(id: string, compiled: Compiled): void {
    for (const file of compiled.dependencies.map(withSlashes))
      this.byFile.set(file, (this.byFile.get(file) ?? new Set<string>()).add(id));
    if (isComplete(compiled)) this.incomplete.delete(id);
    else this.incomplete.add(id);
  }

  invalidate(server: ViteDevServer, file: string, isNew: boolean): void {
    for (const id of [
      ...(this.byFile.get(withSlashes(file)) ?? []),
      ...(isNew ? this.incomplete : []),
    ]) {
      for (const { moduleGraph } of Object.values(server.environments ?? [server])) {
        const module = moduleGraph.getModuleById(id);
        if (module) moduleGraph.invalidateModule(module);
      }
    }
  }
}

const withSlashes = (file: string): string => file.replaceAll("\\", "/");
